-- Answers that have not been handed in. Each browser tab has a row of its own, so that none overwrites another's.
CREATE TABLE draft (
    person_id BIGINT NOT NULL REFERENCES person ON DELETE CASCADE,
    question  VARCHAR NOT NULL,
    tab       VARCHAR NOT NULL,
    basis     VARCHAR NOT NULL,
    content   VARCHAR NOT NULL,
    saved_at  TIMESTAMP WITH TIME ZONE NOT NULL,
    PRIMARY KEY (person_id, question, tab)
);
