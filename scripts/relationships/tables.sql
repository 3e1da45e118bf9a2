CREATE TABLE "Thing" (id text PRIMARY KEY, type text NOT NULL);
CREATE TABLE "Link" (
  id serial PRIMARY KEY,
  "objectId" text NOT NULL REFERENCES "Thing",
  relation text NOT NULL,
  subject text NOT NULL,
  "targetId" text NOT NULL REFERENCES "Thing",
  "having" text
);
CREATE INDEX ON "Link" ("objectId");
CREATE INDEX ON "Link" ("targetId");
