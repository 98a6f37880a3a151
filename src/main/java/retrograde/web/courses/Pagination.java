package retrograde.web.courses;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import retrograde.web.http.Request;

/** One page of a long list, for the fragment {@code courses/parts :: pager}. Pages count from 1. */
public record Pagination<T>(List<T> rows, int page, int pages, int total, String query) {
    private static final int ROWS = 50;

    /** Takes the page from the address, and keeps the address's other parameters for the links to other pages. */
    public static <T> Pagination<T> of(List<T> all, Request request) {
        int pages = Math.max(1, (all.size() + ROWS - 1) / ROWS);
        int page = (int) Math.max(1, Math.min(pages, request.queryNumber("page").orElse(1L)));
        String query = Stream.of("search", "assignment", "section", "status", "sort", "averages")
                .filter(name -> !request.query(name).isEmpty())
                .map(name -> name + "=" + URLEncoder.encode(request.query(name), UTF_8) + "&")
                .collect(Collectors.joining());
        return new Pagination<>(
                all.subList((page - 1) * ROWS, Math.min(all.size(), page * ROWS)), page, pages, all.size(), query);
    }

    public String linkTo(int other) {
        return "?" + query + "page=" + other;
    }

    public boolean hasPrevious() {
        return page > 1;
    }

    public boolean hasNext() {
        return page < pages;
    }
}
