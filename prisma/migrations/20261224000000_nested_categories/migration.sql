-- Every existing category stays at the top, with no contributor. No rule changes.

ALTER TABLE "Category"
  ADD "parentId" TEXT REFERENCES "Category" ON DELETE RESTRICT ON UPDATE CASCADE;
CREATE INDEX "Category_parentId_idx" ON "Category" ("parentId");

CREATE TABLE "Contributor" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "workspaceId" TEXT NOT NULL REFERENCES "Workspace" ON DELETE RESTRICT ON UPDATE CASCADE,
  "categoryId" TEXT NOT NULL REFERENCES "Category" ON DELETE CASCADE ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User" ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Contributor_categoryId_userId_key" ON "Contributor" ("categoryId", "userId");
CREATE INDEX "Contributor_userId_idx" ON "Contributor" ("userId");

-- Each ancestor is locked, so two moves that would close a loop together cannot both commit.
CREATE FUNCTION refuse_category_loop() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  ancestor TEXT := NEW."parentId";
  passed TEXT[] := ARRAY[NEW."id"];
BEGIN
  WHILE ancestor IS NOT NULL LOOP
    IF ancestor = ANY (passed) THEN
      RAISE check_violation
        USING MESSAGE = '"Category_no_loop": a category cannot be its own ancestor';
    END IF;
    passed := passed || ancestor;
    EXECUTE format('SELECT "parentId" FROM %s WHERE "id" = $1 FOR SHARE', TG_RELID::regclass)
      INTO ancestor USING ancestor;
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER "Category_no_loop" AFTER INSERT OR UPDATE OF "parentId" ON "Category"
  FOR EACH ROW EXECUTE FUNCTION refuse_category_loop();
