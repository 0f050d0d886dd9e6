-- Every kind of record. References decide what a deletion does to dependants.
CREATE TABLE records (
    id       INTEGER PRIMARY KEY,
    uuid     TEXT NOT NULL UNIQUE,
    kind     TEXT NOT NULL,
    created  INTEGER NOT NULL, -- microseconds since 1970
    modified INTEGER NOT NULL,
    parent   INTEGER REFERENCES records ON DELETE CASCADE,
    subject  INTEGER REFERENCES records ON DELETE CASCADE,
    creator  INTEGER REFERENCES records ON DELETE SET NULL,
    sponsor  INTEGER REFERENCES records ON DELETE SET NULL,
    children INTEGER NOT NULL DEFAULT 0, -- how many records have this one as their parent
    fields   TEXT NOT NULL -- a JSON object: all that clients may write, but for links
) STRICT;

CREATE INDEX records_by_kind ON records (kind);
CREATE INDEX records_by_created ON records (kind, created);
CREATE INDEX records_by_modified ON records (kind, modified);
CREATE INDEX records_by_parent ON records (parent) WHERE parent IS NOT NULL;
CREATE INDEX records_by_creator ON records (creator) WHERE creator IS NOT NULL;
CREATE INDEX records_by_sponsor ON records (sponsor) WHERE sponsor IS NOT NULL;
-- A person signs a petition once, and a record carries a tag once.
CREATE UNIQUE INDEX records_by_subject ON records (subject, parent) WHERE subject IS NOT NULL;

-- The values inside `fields` that records are looked up by: identifiers, email addresses and the like.
CREATE TABLE terms (
    term   TEXT NOT NULL,
    folded TEXT NOT NULL, -- the value in lower case
    value  TEXT NOT NULL,
    record INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    PRIMARY KEY (term, folded, value, record)
) STRICT, WITHOUT ROWID;

CREATE INDEX terms_by_record ON terms (record);

-- Where each postal address is.
CREATE TABLE places (
    record    INTEGER NOT NULL REFERENCES records ON DELETE CASCADE,
    latitude  REAL NOT NULL,
    longitude REAL NOT NULL,
    PRIMARY KEY (record, latitude, longitude)
) STRICT, WITHOUT ROWID;

-- SQLite counts rows one by one, so the counts that every page needs are kept.
CREATE TABLE totals (
    kind  TEXT PRIMARY KEY,
    total INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TRIGGER count_inserted AFTER INSERT ON records BEGIN
    INSERT INTO totals VALUES (NEW.kind, 1) ON CONFLICT DO UPDATE SET total = total + 1;
    UPDATE records SET children = children + 1 WHERE id = NEW.parent;
END;

CREATE TRIGGER count_deleted AFTER DELETE ON records BEGIN
    UPDATE totals SET total = total - 1 WHERE kind = OLD.kind;
    UPDATE records SET children = children - 1 WHERE id = OLD.parent;
END;
