-- The states of a correct answer that is an automaton, to hold against the exercise's par. Earlier attempts have none.
ALTER TABLE practice_attempt ADD COLUMN states INTEGER;
