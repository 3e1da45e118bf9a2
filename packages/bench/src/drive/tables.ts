export const TEAM = "acme";

export const TABLES = `
  CREATE TABLE people (id text PRIMARY KEY, name text NOT NULL);
  CREATE TABLE docs (
    id text NOT NULL, "teamId" text NOT NULL, title text NOT NULL, "isPublic" boolean NOT NULL DEFAULT false,
    cost int NOT NULL DEFAULT 0, "createdAt" timestamp(3) NOT NULL DEFAULT now(), "authorId" text NOT NULL);
  CREATE TABLE shares (
    "teamId" text NOT NULL, "docId" text NOT NULL, "userId" text NOT NULL,
    "canEdit" boolean NOT NULL, "canShare" boolean NOT NULL);
  CREATE TABLE notes (
    id text NOT NULL, "teamId" text NOT NULL, "docId" text NOT NULL, text text NOT NULL, "isDraft" boolean NOT NULL);
  CREATE TABLE folders (
    id text NOT NULL, "teamId" text NOT NULL, name text NOT NULL, "createdAt" timestamp(3) NOT NULL, "parentId" text);
  CREATE TABLE grants ("teamId" text NOT NULL, "folderId" text NOT NULL, "userId" text NOT NULL);
  INSERT INTO people SELECT 'user-' || n, 'User ' || n FROM generate_series(0, 9999) n`;

/** They come after the rows, which is faster. `NOT VALID` skips only the check of those rows. */
export const INDEXES = `
  ALTER TABLE docs ADD PRIMARY KEY (id), ADD FOREIGN KEY ("authorId") REFERENCES people NOT VALID;
  ALTER TABLE shares ADD PRIMARY KEY ("docId", "userId"), ADD FOREIGN KEY ("docId") REFERENCES docs NOT VALID;
  ALTER TABLE notes ADD PRIMARY KEY (id), ADD FOREIGN KEY ("docId") REFERENCES docs NOT VALID;
  ALTER TABLE folders ADD PRIMARY KEY (id), ADD FOREIGN KEY ("parentId") REFERENCES folders NOT VALID;
  ALTER TABLE grants ADD PRIMARY KEY ("folderId", "userId"), ADD FOREIGN KEY ("folderId") REFERENCES folders NOT VALID;
  CREATE INDEX ON docs ("teamId", "createdAt");
  CREATE INDEX ON shares ("userId");
  CREATE INDEX ON notes ("docId");
  CREATE INDEX ON folders ("teamId", "createdAt");
  CREATE INDEX ON folders ("parentId");
  CREATE INDEX ON grants ("userId")`;

/** A different second for each row, in no order. The factor is a prime that divides no count used here. */
const createdAt = (count: number): string =>
  `timestamp '2026-01-01' + (n::bigint * 7919 % ${count}) * interval '1 second'`;

/** Ten authors take turns. Each doc is shared with one person, and each such person has 1,000. */
export const docs = (count: number): string => `
  INSERT INTO docs
  SELECT 'doc-' || n, '${TEAM}', 'Doc ' || n, n % 3 = 0, n % 500, ${createdAt(count)}, 'user-' || n % 10
  FROM generate_series(0, ${count - 1}) n;
  INSERT INTO shares
  SELECT '${TEAM}', 'doc-' || n, 'user-' || n % ${count / 1_000}, n % 7 < 4, n % 11 < 4
  FROM generate_series(0, ${count - 1}) n`;

/** Three for each doc, of which one is a draft. */
export const notes = (docCount: number): string => `
  INSERT INTO notes SELECT 'note-' || n, '${TEAM}', 'doc-' || n / 3, 'Note ' || n, n % 3 = 0
  FROM generate_series(0, ${docCount * 3 - 1}) n`;

const LEVELS = 12;
const TREES = 10;

/**
 * Ten trees of twelve levels, each level wider than the one above by the same factor. `user-0` has a
 * grant on nine of the roots, and `user-1` on a folder of the eighth level. A thousand others have one each.
 */
export function folders(count: number): string {
  const widthsBy = (factor: number): number[] =>
    Array.from({ length: LEVELS }, (_, level) => Math.round(TREES * factor ** level));
  const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);
  let factor = 1;
  while (sum(widthsBy(factor + 0.001)) <= count) factor += 0.001;
  const widths = widthsBy(factor);
  widths[LEVELS - 1]! += count - sum(widths);
  const startOf = (level: number): number => sum(widths.slice(0, level));
  const levels = widths.map((width, level) => {
    const place = `(n - ${startOf(level)})::bigint * ${widths[level - 1]} / ${width}`;
    const parent = level === 0 ? "NULL" : `'folder-' || ${startOf(level - 1)} + ${place}`;
    return `INSERT INTO folders SELECT 'folder-' || n, '${TEAM}', 'Folder ' || n, ${createdAt(count)}, ${parent}
      FROM generate_series(${startOf(level)}, ${startOf(level + 1) - 1}) n`;
  });
  return `${levels.join(";")};
    INSERT INTO grants SELECT '${TEAM}', 'folder-' || n, 'user-0' FROM generate_series(1, ${TREES - 1}) n;
    INSERT INTO grants VALUES ('${TEAM}', 'folder-${startOf(7)}', 'user-1');
    INSERT INTO grants SELECT '${TEAM}', 'folder-' || n * 97, 'user-' || n FROM generate_series(2, 1001) n`;
}
