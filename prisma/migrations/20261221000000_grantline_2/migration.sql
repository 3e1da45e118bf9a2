-- Grantline's stored format 2, on top of format 1. It can run twice.
-- grantline_head.format stays 1, since servers that know only format 1 still read and write rightly.

-- Grantline locks these two tables in one order, and other writers in the other. Waiting for the
-- second while holding the first could deadlock.
DO $$
DECLARE
  has_rules BOOLEAN;
BEGIN
  FOR attempt IN 1..600 LOOP
    BEGIN
      has_rules := FALSE;
      LOCK TABLE "casbin_rule" IN SHARE ROW EXCLUSIVE MODE;
      has_rules := TRUE;
      LOCK TABLE "grantline_head" IN EXCLUSIVE MODE NOWAIT;
      RETURN;
    EXCEPTION WHEN lock_not_available THEN
      IF NOT has_rules THEN RAISE; END IF;
    END;
    PERFORM pg_sleep(0.05);
  END LOOP;
  RAISE EXCEPTION 'A change to the policy is still running. Try again when it has ended.';
END $$;

-- The audit log names rules by their id.
DO $$ BEGIN
  IF EXISTS (
    SELECT FROM pg_attribute
    WHERE attrelid = '"casbin_rule"'::REGCLASS AND attname = 'id' AND atttypid = 'BIGINT'::REGTYPE
  ) THEN
    ALTER TABLE "grantline_decision" ALTER COLUMN "rule" TYPE BIGINT;
  END IF;
END $$;

-- The key, the agent or the service account behind a decision.
ALTER TABLE "grantline_decision" ADD COLUMN IF NOT EXISTS "via" TEXT;

-- A large change reserves a number some way ahead, so that other tenants can go on while it is
-- written. "skipped" counts the unused numbers before a revision, and is -1 while it is reserved.
-- "shard" names the one shard of a large revision, which servers then load afresh.
ALTER TABLE "grantline_revision"
  ADD COLUMN IF NOT EXISTS "skipped" INTEGER,
  ADD COLUMN IF NOT EXISTS "shard" TEXT;

-- Finds the denies whose v1 may be something other than a tenant. Every tenant loads those.
CREATE INDEX IF NOT EXISTS "casbin_rule_deny_idx" ON "casbin_rule" ((
  CASE WHEN "v0" LIKE 'user:%' OR "v0" LIKE 'role:%' OR "v0" LIKE 'service:%' OR "v0" LIKE '*:%'
    THEN lower("grantline_shard"("ptype", "v1", "v2", "v5") COLLATE "C") ELSE '*' END
)) WHERE "ptype" = 'p' AND "v5" = 'deny';

-- All that another Casbin service knows of a logged row. To it, NULL and '' are the same.
CREATE OR REPLACE FUNCTION "grantline_values"(rule JSONB) RETURNS TEXT[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT ARRAY[
    coalesce(rule->>'ptype', ''), coalesce(rule->>'v0', ''), coalesce(rule->>'v1', ''),
    coalesce(rule->>'v2', ''), coalesce(rule->>'v3', ''), coalesce(rule->>'v4', ''),
    coalesce(rule->>'v5', '')
  ]
$$;

CREATE INDEX IF NOT EXISTS "grantline_change_removed_idx"
  ON "grantline_change" (hash_array_extended("grantline_values"("rule"), 0), "revision")
  WHERE NOT "added";

-- The triggers on casbin_rule run with their owner's rights, so a writer needs rights on that table
-- alone. So that nobody can slip in a function or a table of their own, they search only pg_catalog,
-- and @schema@ below becomes the name of the schema that holds the tables.
DO $install$ BEGIN EXECUTE replace($functions$

-- Takes the policy's lock. After a reset has emptied the table, it makes a new head.
CREATE OR REPLACE FUNCTION @schema@."grantline_lock_head"() RETURNS VOID
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM FROM @schema@."grantline_head" FOR UPDATE;
  IF NOT FOUND THEN
    INSERT INTO @schema@."grantline_head" ("id", "format", "revision", "stamp", "xact", "salt")
      SELECT 1, 1, coalesce(max("revision"), 0), gen_random_uuid(), 'reset', gen_random_uuid()
      FROM @schema@."grantline_revision" ON CONFLICT DO NOTHING;
    PERFORM FROM @schema@."grantline_head" FOR UPDATE;
  END IF;
END $$;

-- The revision of the current transaction, opened on first use.
CREATE OR REPLACE FUNCTION @schema@."grantline_open_revision"() RETURNS INTEGER
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  head @schema@."grantline_head";
  -- A transaction id alone can recur once a dump is restored into another cluster.
  this_xact TEXT := pg_current_xact_id()::TEXT || '@' || extract(epoch FROM transaction_timestamp())::TEXT;
  latest INTEGER;
  passed INTEGER;
BEGIN
  PERFORM @schema@."grantline_lock_head"();
  SELECT * INTO STRICT head FROM @schema@."grantline_head";
  -- A reset or a restore can leave the history behind the head, or ahead of it.
  SELECT max("revision") INTO latest FROM @schema@."grantline_revision";
  IF head."xact" <> this_xact OR latest IS DISTINCT FROM head."revision" THEN
    latest := greatest(head."revision", latest);
    -- A large change has this lock on the number that it has reserved.
    IF NOT pg_try_advisory_xact_lock_shared(1735552869, latest + 1) THEN passed := 1; END IF;
    UPDATE @schema@."grantline_head"
      SET "revision" = latest + 1 + coalesce(passed, 0), "stamp" = gen_random_uuid(), "xact" = this_xact
      RETURNING * INTO head;
    INSERT INTO @schema@."grantline_revision" ("revision", "stamp", "skipped")
      VALUES (head."revision", head."stamp", passed);
    PERFORM pg_notify('grantline', head."revision"::TEXT);
  END IF;
  RETURN head."revision";
END $$;

CREATE OR REPLACE FUNCTION @schema@."grantline_record_changes"() RETURNS TRIGGER
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
DECLARE
  opened INTEGER;
BEGIN
  -- On a table of someone's own, it would let them write the history, from which servers take rules.
  IF format('%I.%I', TG_TABLE_SCHEMA, TG_TABLE_NAME) <> $name$@schema@.casbin_rule$name$ THEN
    RAISE EXCEPTION 'This trigger is for Grantline''s casbin_rule alone.';
  END IF;
  IF TG_NAME = 'grantline_after_replica_write' THEN
    -- A restore brings its own history. A new salt tells servers to load the rules afresh.
    UPDATE @schema@."grantline_head" SET "salt" = gen_random_uuid();
    RETURN NULL;
  END IF;
  -- Anyone can make the setting, but only the transaction that reserved a revision sees it so.
  IF current_setting('grantline.reserved_revision', TRUE) <> '' THEN
    SELECT "revision" INTO opened FROM @schema@."grantline_revision"
      WHERE "revision" = current_setting('grantline.reserved_revision')::INTEGER AND "skipped" = -1;
  END IF;
  IF TG_WHEN = 'BEFORE' THEN
    -- Every other writer takes the head before any rule, so two of them cannot deadlock.
    IF opened IS NULL THEN PERFORM @schema@."grantline_lock_head"(); END IF;
    IF TG_OP = 'TRUNCATE' THEN
      opened := coalesce(opened, @schema@."grantline_open_revision"());
      INSERT INTO @schema@."grantline_change" ("revision", "added", "rule")
        SELECT opened, FALSE, to_jsonb(gone) FROM @schema@."casbin_rule" gone ORDER BY gone."id";
    END IF;
    RETURN NULL;
  END IF;
  IF TG_OP IN ('DELETE', 'UPDATE') THEN
    IF EXISTS (SELECT FROM old_rows) THEN
      opened := coalesce(opened, @schema@."grantline_open_revision"());
      INSERT INTO @schema@."grantline_change" ("revision", "added", "rule")
        SELECT opened, FALSE, to_jsonb(gone) FROM old_rows gone ORDER BY gone."id";
    END IF;
  END IF;
  IF TG_OP IN ('INSERT', 'UPDATE') THEN
    IF EXISTS (SELECT FROM new_rows) THEN
      opened := coalesce(opened, @schema@."grantline_open_revision"());
      INSERT INTO @schema@."grantline_change" ("revision", "added", "rule")
        SELECT opened, TRUE, to_jsonb(come) FROM new_rows come ORDER BY come."id";
    END IF;
  END IF;
  RETURN NULL;
END $$;

-- Casbin's savePolicy deletes every row, and inserts what it has in memory, which is without source
-- and reason. A row gets those back from its last removal, if an outside writer has deleted rows
-- then or since. "Since" covers a row that was revoked here, and that a stale service brings back.
-- A plan that was made while the history was short must not scan it once it is long.
CREATE OR REPLACE FUNCTION @schema@."grantline_restore_source"() RETURNS TRIGGER
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET enable_seqscan = off AS $$
DECLARE
  wanted TEXT[] := ARRAY[
    coalesce(NEW."ptype"::TEXT, ''), coalesce(NEW."v0"::TEXT, ''), coalesce(NEW."v1"::TEXT, ''),
    coalesce(NEW."v2"::TEXT, ''), coalesce(NEW."v3"::TEXT, ''), coalesce(NEW."v4"::TEXT, ''),
    coalesce(NEW."v5"::TEXT, '')
  ];
  gone RECORD;
BEGIN
  SELECT c."revision", c."rule"->>'source' AS source, c."rule"->>'reason' AS reason INTO gone
    FROM @schema@."grantline_change" c
    WHERE NOT c."added"
      AND hash_array_extended(@schema@."grantline_values"(c."rule"), 0) = hash_array_extended(wanted, 0)
      AND @schema@."grantline_values"(c."rule") = wanted
    ORDER BY c."revision" DESC, 2, 3 LIMIT 1;
  IF gone.source IS NULL AND gone.reason IS NULL THEN RETURN NEW; END IF;
  -- On a table of someone's own, it would let them read the history.
  IF format('%I.%I', TG_TABLE_SCHEMA, TG_TABLE_NAME) <> $name$@schema@.casbin_rule$name$ THEN
    RETURN NEW;
  END IF;
  PERFORM FROM @schema@."grantline_revision" v
    WHERE v."revision" >= gone.revision AND v."author" IS NULL AND (
      SELECT TRUE FROM @schema@."grantline_change" c
      WHERE c."revision" = v."revision" AND NOT c."added" LIMIT 1
    ) LIMIT 1;
  IF FOUND THEN
    NEW."source" := gone.source;
    NEW."reason" := coalesce(NEW."reason", gone.reason);
  END IF;
  RETURN NEW;
END $$;

CREATE OR REPLACE FUNCTION @schema@."grantline_watch_head"() RETURNS TRIGGER
LANGUAGE plpgsql SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF TG_OP = 'UPDATE' THEN
    -- Grantline, in every version, takes the lock with "SET id = id". Its rows are meant as they are.
    PERFORM set_config('grantline.own_write', 'on', TRUE);
  ELSIF NEW."xact" <> 'reset' THEN
    -- A head that was made after a reset gives way to one from a backup.
    DELETE FROM @schema@."grantline_head" WHERE "xact" = 'reset';
  END IF;
  RETURN NEW;
END $$;

$functions$, '@schema@', (
  SELECT quote_ident(nspname) FROM pg_namespace
  WHERE oid = (SELECT relnamespace FROM pg_class WHERE oid = '"casbin_rule"'::REGCLASS)
)); END $install$;

-- A trigger fires without this right.
REVOKE ALL ON FUNCTION
  "grantline_lock_head"(), "grantline_open_revision"(), "grantline_record_changes"(),
  "grantline_restore_source"(), "grantline_watch_head"()
  FROM PUBLIC;

DROP TRIGGER IF EXISTS "grantline_before_insert_row" ON "casbin_rule";
CREATE TRIGGER "grantline_before_insert_row" BEFORE INSERT ON "casbin_rule" FOR EACH ROW
  WHEN (NEW."source" IS NULL AND current_setting('grantline.own_write', TRUE) IS DISTINCT FROM 'on')
  EXECUTE FUNCTION "grantline_restore_source"();

-- The other triggers do not fire under this setting, which restores use.
DROP TRIGGER IF EXISTS "grantline_after_replica_write" ON "casbin_rule";
CREATE TRIGGER "grantline_after_replica_write"
  AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON "casbin_rule" FOR EACH STATEMENT
  WHEN (current_setting('session_replication_role') = 'replica')
  EXECUTE FUNCTION "grantline_record_changes"();
ALTER TABLE "casbin_rule" ENABLE ALWAYS TRIGGER "grantline_after_replica_write";

DROP TRIGGER IF EXISTS "grantline_before_head_write" ON "grantline_head";
CREATE TRIGGER "grantline_before_head_write" BEFORE INSERT OR UPDATE OF "id" ON "grantline_head"
  FOR EACH ROW EXECUTE FUNCTION "grantline_watch_head"();
ALTER TABLE "grantline_head" ENABLE ALWAYS TRIGGER "grantline_before_head_write";
