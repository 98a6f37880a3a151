ALTER TABLE assignment ADD COLUMN guessing_costs BOOLEAN NOT NULL DEFAULT FALSE;

-- Where guessing costs, the factor by which each wrong try lowers what later ones add: 1 if the question's answers
-- cannot be enumerated. It is fixed from the first answer on, and null until the assignment is next saved.
ALTER TABLE item ADD COLUMN retry_share DOUBLE PRECISION;
