-- Who someone is at an OpenID provider or a learning platform. An account that was made this way has no password.
CREATE TABLE external_identity (
    issuer    VARCHAR NOT NULL,
    subject   VARCHAR NOT NULL,
    person_id BIGINT NOT NULL REFERENCES person ON DELETE CASCADE,
    PRIMARY KEY (issuer, subject)
);
CREATE INDEX external_identity_by_person ON external_identity (person_id);

-- An address that the person has proved to be theirs, in lower case. It is empty if there is none.
ALTER TABLE person ADD COLUMN verified_email VARCHAR NOT NULL DEFAULT '';
CREATE INDEX person_by_verified_email ON person (verified_email);

-- How an account came to hold this place. It is null while no account does.
ALTER TABLE member ADD COLUMN claim VARCHAR;
UPDATE member SET claim = 'UNRECORDED' WHERE person_id IS NOT NULL;
