-- Grantline's stored format 1. It can run twice, and after `prisma db push` has made the tables.

DO $$ BEGIN
  IF current_setting('server_version_num')::INTEGER < 130000 THEN
    RAISE EXCEPTION 'Grantline needs PostgreSQL 13 or later.';
  END IF;
END $$;

-- Casbin's own table. One that exists already is kept, with its rows.
CREATE TABLE IF NOT EXISTS "casbin_rule" (
  "id" SERIAL NOT NULL,
  "ptype" TEXT NOT NULL,
  "v0" TEXT,
  "v1" TEXT,
  "v2" TEXT,
  "v3" TEXT,
  "v4" TEXT,
  "v5" TEXT,
  CONSTRAINT "casbin_rule_pkey" PRIMARY KEY ("id")
);

DO $$ BEGIN
  IF 8 <> (
    SELECT count(*) FROM pg_attribute WHERE attrelid = '"casbin_rule"'::REGCLASS AND (
      (attname = 'id' AND atttypid IN ('INTEGER'::REGTYPE, 'BIGINT'::REGTYPE))
      OR attname = 'ptype' OR (attname ~ '^v[0-5]$' AND NOT attnotnull)
    )
  ) THEN
    RAISE EXCEPTION 'casbin_rule needs an integer id, ptype, and v0 to v5 that may be NULL.';
  END IF;
END $$;

-- Neither column takes part in a decision, and other Casbin services ignore both.
ALTER TABLE "casbin_rule"
  ADD COLUMN IF NOT EXISTS "reason" TEXT,
  ADD COLUMN IF NOT EXISTS "source" TEXT;

CREATE INDEX IF NOT EXISTS "casbin_rule_v0_idx" ON "casbin_rule" ("v0");
CREATE INDEX IF NOT EXISTS "casbin_rule_v2_idx" ON "casbin_rule" ("v2");

-- Servers load one tenant's rows at a time. A row that is not plainly one tenant's is in "*",
-- which all of them load.
CREATE OR REPLACE FUNCTION "grantline_shard"(ptype TEXT, v1 TEXT, v2 TEXT, v5 TEXT) RETURNS TEXT
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT CASE
    WHEN ptype = 'p' AND v5 IN ('allow', 'deny') AND v1 COLLATE "C" ~ '^[A-Za-z0-9_.@:-]{1,200}$'
      THEN v1
    WHEN ptype = 'g' AND v2 COLLATE "C" ~ '^[A-Za-z0-9_.@:-]{1,200}(~[0-9]+)?$'
      THEN split_part(v2, '~', 1)
    ELSE '*'
  END
$$;

CREATE INDEX IF NOT EXISTS "casbin_rule_shard_idx"
  ON "casbin_rule" ("grantline_shard"("ptype", "v1", "v2", "v5"));

-- One row. Writers hold its lock until they commit, so revisions have no gaps and commit in order.
-- The stamp tells two revisions of one number apart, as after a restore from backup.
CREATE TABLE IF NOT EXISTS "grantline_head" (
  "id" INTEGER NOT NULL,
  "format" INTEGER NOT NULL,
  "revision" INTEGER NOT NULL,
  "stamp" UUID NOT NULL,
  "xact" TEXT NOT NULL,
  "salt" UUID NOT NULL,
  CONSTRAINT "grantline_head_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "grantline_head_single_row" CHECK ("id" = 1)
);

INSERT INTO "grantline_head" ("id", "format", "revision", "stamp", "xact", "salt")
  VALUES (1, 1, 0, gen_random_uuid(), '', gen_random_uuid()) ON CONFLICT DO NOTHING;

CREATE TABLE IF NOT EXISTS "grantline_revision" (
  "revision" INTEGER NOT NULL,
  "stamp" UUID NOT NULL,
  "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "author" TEXT,
  "note" TEXT,
  CONSTRAINT "grantline_revision_pkey" PRIMARY KEY ("revision")
);

CREATE TABLE IF NOT EXISTS "grantline_change" (
  "id" BIGSERIAL NOT NULL,
  "revision" INTEGER NOT NULL,
  "added" BOOLEAN NOT NULL,
  "rule" JSONB NOT NULL,
  CONSTRAINT "grantline_change_pkey" PRIMARY KEY ("id"),
  CONSTRAINT "grantline_change_revision_fkey" FOREIGN KEY ("revision")
    REFERENCES "grantline_revision" ("revision") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE INDEX IF NOT EXISTS "grantline_change_revision_idx" ON "grantline_change" ("revision");

-- The tenant of a logged row, by which a tenant's admin reads its history.
CREATE OR REPLACE FUNCTION "grantline_tenant"(rule JSONB) RETURNS TEXT
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT CASE
    WHEN rule->>'ptype' = 'g' THEN split_part(rule->>'v2', '~', 1)
    -- A longer value is no tenant, and would not fit the index.
    WHEN octet_length(rule->>'v1') <= 2000 THEN rule->>'v1'
  END
$$;

CREATE INDEX IF NOT EXISTS "grantline_change_tenant_idx"
  ON "grantline_change" ("grantline_tenant"("rule"), "revision");

-- The console's unpublished edits: one draft for each user in each tenant.
CREATE TABLE IF NOT EXISTS "grantline_draft" (
  "owner" TEXT NOT NULL,
  "tenant" TEXT NOT NULL,
  "version" UUID NOT NULL,
  "content" TEXT NOT NULL,
  CONSTRAINT "grantline_draft_pkey" PRIMARY KEY ("owner", "tenant")
);

-- The parts of a policy file on its way into a draft.
CREATE TABLE IF NOT EXISTS "grantline_upload" (
  "owner" TEXT NOT NULL,
  "tenant" TEXT NOT NULL,
  "file" TEXT NOT NULL,
  "part" INTEGER NOT NULL,
  "base64" TEXT NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  CONSTRAINT "grantline_upload_pkey" PRIMARY KEY ("owner", "tenant", "file", "part")
);

-- The audit log.
CREATE TABLE IF NOT EXISTS "grantline_decision" (
  "id" UUID NOT NULL,
  "at" TIMESTAMPTZ(3) NOT NULL,
  "user_id" TEXT NOT NULL,
  "tenant" TEXT,
  "action" TEXT NOT NULL,
  "resource" TEXT NOT NULL,
  "record" TEXT,
  "field" TEXT,
  "allowed" BOOLEAN NOT NULL,
  "code" TEXT NOT NULL,
  "rule" INTEGER,
  "revision" INTEGER NOT NULL,
  "request_id" TEXT NOT NULL,
  CONSTRAINT "grantline_decision_pkey" PRIMARY KEY ("id")
);

CREATE INDEX IF NOT EXISTS "grantline_decision_at_idx" ON "grantline_decision" ("at");
CREATE INDEX IF NOT EXISTS "grantline_decision_tenant_id_idx" ON "grantline_decision" ("tenant", "id");

-- The revision of the current transaction, opened on first use.
CREATE OR REPLACE FUNCTION "grantline_open_revision"() RETURNS INTEGER
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
  head "grantline_head";
  -- A transaction id alone can recur once a dump is restored into another cluster.
  this_xact TEXT := pg_current_xact_id()::TEXT || '@' || extract(epoch FROM transaction_timestamp());
BEGIN
  SELECT * INTO STRICT head FROM "grantline_head" FOR UPDATE;
  IF head."xact" <> this_xact THEN
    UPDATE "grantline_head"
      SET "revision" = "revision" + 1, "stamp" = gen_random_uuid(), "xact" = this_xact
      RETURNING * INTO head;
    INSERT INTO "grantline_revision" ("revision", "stamp") VALUES (head."revision", head."stamp");
    PERFORM pg_notify('grantline', head."revision"::TEXT);
  END IF;
  RETURN head."revision";
END $$;

-- Triggers keep the revisions, so a row from plain SQL or another Casbin service is one too.
CREATE OR REPLACE FUNCTION "grantline_record_changes"() RETURNS TRIGGER
LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
DECLARE
  opened INTEGER;
BEGIN
  IF TG_WHEN = 'BEFORE' THEN
    -- Every writer takes the head before any rule, so two writers cannot deadlock.
    PERFORM FROM "grantline_head" FOR UPDATE;
    IF TG_OP = 'TRUNCATE' THEN
      opened := "grantline_open_revision"();
      INSERT INTO "grantline_change" ("revision", "added", "rule")
        SELECT opened, FALSE, to_jsonb(gone) FROM "casbin_rule" gone ORDER BY gone."id";
    END IF;
    RETURN NULL;
  END IF;
  IF TG_OP IN ('DELETE', 'UPDATE') THEN
    IF EXISTS (SELECT FROM old_rows) THEN
      opened := "grantline_open_revision"();
      INSERT INTO "grantline_change" ("revision", "added", "rule")
        SELECT opened, FALSE, to_jsonb(gone) FROM old_rows gone ORDER BY gone."id";
    END IF;
  END IF;
  IF TG_OP IN ('INSERT', 'UPDATE') THEN
    IF EXISTS (SELECT FROM new_rows) THEN
      opened := "grantline_open_revision"();
      INSERT INTO "grantline_change" ("revision", "added", "rule")
        SELECT opened, TRUE, to_jsonb(come) FROM new_rows come ORDER BY come."id";
    END IF;
  END IF;
  RETURN NULL;
END $$;

DROP TRIGGER IF EXISTS "grantline_before_write" ON "casbin_rule";
CREATE TRIGGER "grantline_before_write"
  BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "casbin_rule"
  FOR EACH STATEMENT EXECUTE FUNCTION "grantline_record_changes"();

DROP TRIGGER IF EXISTS "grantline_after_insert" ON "casbin_rule";
CREATE TRIGGER "grantline_after_insert" AFTER INSERT ON "casbin_rule"
  REFERENCING NEW TABLE AS new_rows
  FOR EACH STATEMENT EXECUTE FUNCTION "grantline_record_changes"();

DROP TRIGGER IF EXISTS "grantline_after_update" ON "casbin_rule";
CREATE TRIGGER "grantline_after_update" AFTER UPDATE ON "casbin_rule"
  REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows
  FOR EACH STATEMENT EXECUTE FUNCTION "grantline_record_changes"();

DROP TRIGGER IF EXISTS "grantline_after_delete" ON "casbin_rule";
CREATE TRIGGER "grantline_after_delete" AFTER DELETE ON "casbin_rule"
  REFERENCING OLD TABLE AS old_rows
  FOR EACH STATEMENT EXECUTE FUNCTION "grantline_record_changes"();
