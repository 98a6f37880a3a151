package retrograde.courses.roster;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a roster's column can mean, with its usual headings in English, German, French and Spanish. */
public enum RosterColumn {
    IGNORED("Not read", ""),
    NAME("Full name", """
            fullname studentname name student displayname vollstandigername nomcomplet nomprenom nometprenom prenomnom
            etudiant nombrecompleto apellidosynombre apellidosynombres apellidosnombre nombreyapellidos estudiante alumno"""),
    FIRST_NAME("First name", """
            firstname givenname givennames forename first studentfirstname vorname vornamen prenom prenoms nombre nombres"""),
    LAST_NAME("Last name", """
            lastname surname familyname last studentlastname nachname familienname nomdefamille nom nomdusage apellidos
            apellido primerapellido apellidopaterno"""),
    EMAIL("Email", """
            email emailaddress studentemail studentemailaddress universityemail campusemail schoolemail primaryemail mail
            emailadresse mailadresse adresseemail adressemail adressedecourriel adressecourriel adresseelectronique courriel
            mel correo correoelectronico direcciondecorreo direcciondecorreoelectronico direccionemail"""),
    STUDENT_NUMBER("Student number", """
            sisuserid studentsisid sisid studentid studentnumber studentno studentidnumber idnumber matriculationnumber
            matrikelnummer matrikelnr matrnr mtknr idnummer numeroetudiant numerodetudiant netudiant noetudiant ndetudiant
            codeetudiant matricule numerodidentification numerodeid numerodeestudiante numerodematricula matricula
            iddeestudiante iddelestudiante nia orgdefinedid uin emplid sid id uid"""),
    LOGIN("Login name", """
            sisloginid loginid login username netid benutzername anmeldename nutzername nomdutilisateur nombredeusuario
            usuario"""),
    CANVAS_ID("Canvas ID", "canvasuserid canvasid"),
    SECTION("Section", """
            section sectionname sections coursesection classsection labsection tutorial tutorialgroup group groups gruppe
            gruppen ubungsgruppe groupe groupes seccion grupo grupos"""),
    ROLE("Role", "role roles rolle rollen rol"),
    STATUS("Enrolment status", """
            status enrollmentstatus enrolmentstatus enrollmentstate registrationstatus regstatus statusnote availability
            available active isactive enrolled suspended dropped withdrawn waitlisted anmeldestatus verfugbarkeit gesperrt
            statut etat disponibilite suspendu estado estatus disponibilidad suspendido""");

    private static final Pattern NOT_A_LETTER = Pattern.compile("[^a-z]");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
    private final List<String> headings;

    /** Where a file has several of the headings, the earliest here wins. */
    RosterColumn(String label, String headings) {
        this.label = label;
        this.headings = headings.isEmpty() ? List.of() : List.of(headings.split("\\s+", -1));
    }

    public String label() {
        return label;
    }

    /** Whether several columns may have this meaning at once. */
    boolean mayRepeat() {
        return this == IGNORED || this == STATUS || this == FIRST_NAME || this == LAST_NAME;
    }

    /** The letters of a heading or a status, in lower case and without accents. */
    static String letters(String text) {
        return NOT_A_LETTER
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** The meaning of each cell, if this row holds the headings. */
    static List<RosterColumn> recognise(List<String> row) {
        List<String> plain = row.stream().map(RosterColumn::letters).toList();
        List<RosterColumn> meanings = new ArrayList<>(Collections.nCopies(row.size(), IGNORED));
        // Beside one of its SIS columns, Canvas uses a general heading for its own id.
        if (plain.contains("sisuserid") || plain.contains("sisloginid")) {
            assign(meanings, plain.indexOf("id"), CANVAS_ID);
        } else if (plain.contains("studentsisid")) {
            assign(meanings, plain.indexOf("studentid"), CANVAS_ID);
        } else if (plain.contains("canvasuserid")) {
            assign(meanings, plain.indexOf("userid"), STUDENT_NUMBER);
        } else if (plain.contains("uin")) { // PrairieLearn's UID is a login name. Elsewhere it is a student number.
            assign(meanings, plain.indexOf("uid"), LOGIN);
        }
        for (RosterColumn column : values()) {
            for (String heading : column.headings) {
                if (column == STATUS || !meanings.contains(column)) {
                    assign(meanings, plain.indexOf(heading), column);
                }
            }
        }
        if (!plain.contains("apellidos")) {
            assign(meanings, Math.max(plain.indexOf("segundoapellido"), plain.indexOf("apellidomaterno")), LAST_NAME);
        }
        return meanings;
    }

    private static void assign(List<RosterColumn> meanings, int index, RosterColumn meaning) {
        if (index >= 0 && meanings.get(index) == IGNORED) {
            meanings.set(index, meaning);
        }
    }
}
