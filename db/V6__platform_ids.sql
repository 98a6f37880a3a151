-- What a learning platform calls a member, kept apart from the registrar's student number. Each is empty if unknown.
ALTER TABLE member ADD COLUMN login VARCHAR NOT NULL DEFAULT '';
ALTER TABLE member ADD COLUMN canvas_id VARCHAR NOT NULL DEFAULT '';
