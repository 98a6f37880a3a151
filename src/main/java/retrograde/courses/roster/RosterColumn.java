package retrograde.courses.roster;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** What a roster's columns can mean, with the headings that registrars and learning platforms give them. */
enum RosterColumn {
    EMAIL(
            "email emailaddress studentemail studentemailaddress universityemail campusemail schoolemail primaryemail mail "
                    + "emailadresse adresseemail courriel correo correoelectronico sisloginid loginid login username netid"),
    NAME("fullname studentname name student displayname"),
    FIRST_NAME("firstname givenname givennames forename first studentfirstname vorname prenom nombre"),
    LAST_NAME("lastname surname familyname last studentlastname nachname familienname nom apellido apellidos"),
    STUDENT_NUMBER(
            "sisuserid studentid studentnumber studentno studentidnumber idnumber matriculationnumber matrikelnummer "
                    + "matrikelnr numeroetudiant orgdefinedid sid id"),
    ROLE("role roles");

    private final String headings;

    /** Where a file has several of the headings, the earliest here wins: Canvas has both "ID" and "SIS User ID". */
    RosterColumn(String headings) {
        this.headings = headings;
    }

    /** Where each recognised column is, if this row is the header. Case, accents, spaces and punctuation do not matter. */
    static Map<RosterColumn, Integer> locate(List<String> row) {
        List<String> plain = row.stream()
                .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFKD)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z]", ""))
                .toList();
        Map<RosterColumn, Integer> found = new EnumMap<>(RosterColumn.class);
        for (RosterColumn column : values()) {
            Stream.of(column.headings.split(" ", -1))
                    .filter(plain::contains)
                    .findFirst()
                    .ifPresent(heading -> found.put(column, plain.indexOf(heading)));
        }
        return found.containsKey(EMAIL) ? found : Map.of();
    }
}
