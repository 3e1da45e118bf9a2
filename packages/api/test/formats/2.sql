-- PostgreSQL database dump

-- Dumped from database version 17.10
-- Dumped by pg_dump version 17.10

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE TYPE public."PostStatus" AS ENUM (
    'draft',
    'published',
    'archived'
);

CREATE FUNCTION public.grantline_lock_head() RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
  PERFORM FROM public."grantline_head" FOR UPDATE;
  IF NOT FOUND THEN
    INSERT INTO public."grantline_head" ("id", "format", "revision", "stamp", "xact", "salt")
      SELECT 1, 1, coalesce(max("revision"), 0), gen_random_uuid(), 'reset', gen_random_uuid()
      FROM public."grantline_revision" ON CONFLICT DO NOTHING;
    PERFORM FROM public."grantline_head" FOR UPDATE;
  END IF;
END $$;

CREATE FUNCTION public.grantline_open_revision() RETURNS integer
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
  head public."grantline_head";
  -- A transaction id alone can recur once a dump is restored into another cluster.
  this_xact TEXT := pg_current_xact_id()::TEXT || '@' || extract(epoch FROM transaction_timestamp())::TEXT;
  latest INTEGER;
  passed INTEGER;
BEGIN
  PERFORM public."grantline_lock_head"();
  SELECT * INTO STRICT head FROM public."grantline_head";
  -- A reset or a restore can leave the history behind the head, or ahead of it.
  SELECT max("revision") INTO latest FROM public."grantline_revision";
  IF head."xact" <> this_xact OR latest IS DISTINCT FROM head."revision" THEN
    latest := greatest(head."revision", latest);
    -- A large change has this lock on the number that it has reserved.
    IF NOT pg_try_advisory_xact_lock_shared(1735552869, latest + 1) THEN passed := 1; END IF;
    UPDATE public."grantline_head"
      SET "revision" = latest + 1 + coalesce(passed, 0), "stamp" = gen_random_uuid(), "xact" = this_xact
      RETURNING * INTO head;
    INSERT INTO public."grantline_revision" ("revision", "stamp", "skipped")
      VALUES (head."revision", head."stamp", passed);
    PERFORM pg_notify('grantline', head."revision"::TEXT);
  END IF;
  RETURN head."revision";
END $$;

CREATE FUNCTION public.grantline_record_changes() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $_$
DECLARE
  opened INTEGER;
BEGIN
  -- On a table of someone's own, it would let them write the history, from which servers take rules.
  IF format('%I.%I', TG_TABLE_SCHEMA, TG_TABLE_NAME) <> $name$public.casbin_rule$name$ THEN
    RAISE EXCEPTION 'This trigger is for Grantline''s casbin_rule alone.';
  END IF;
  IF TG_NAME = 'grantline_after_replica_write' THEN
    -- A restore brings its own history. A new salt tells servers to load the rules afresh.
    UPDATE public."grantline_head" SET "salt" = gen_random_uuid();
    RETURN NULL;
  END IF;
  -- Anyone can make the setting, but only the transaction that reserved a revision sees it so.
  IF current_setting('grantline.reserved_revision', TRUE) <> '' THEN
    SELECT "revision" INTO opened FROM public."grantline_revision"
      WHERE "revision" = current_setting('grantline.reserved_revision')::INTEGER AND "skipped" = -1;
  END IF;
  IF TG_WHEN = 'BEFORE' THEN
    -- Every other writer takes the head before any rule, so two of them cannot deadlock.
    IF opened IS NULL THEN PERFORM public."grantline_lock_head"(); END IF;
    IF TG_OP = 'TRUNCATE' THEN
      opened := coalesce(opened, public."grantline_open_revision"());
      INSERT INTO public."grantline_change" ("revision", "added", "rule")
        SELECT opened, FALSE, to_jsonb(gone) FROM public."casbin_rule" gone ORDER BY gone."id";
    END IF;
    RETURN NULL;
  END IF;
  IF TG_OP IN ('DELETE', 'UPDATE') THEN
    IF EXISTS (SELECT FROM old_rows) THEN
      opened := coalesce(opened, public."grantline_open_revision"());
      INSERT INTO public."grantline_change" ("revision", "added", "rule")
        SELECT opened, FALSE, to_jsonb(gone) FROM old_rows gone ORDER BY gone."id";
    END IF;
  END IF;
  IF TG_OP IN ('INSERT', 'UPDATE') THEN
    IF EXISTS (SELECT FROM new_rows) THEN
      opened := coalesce(opened, public."grantline_open_revision"());
      INSERT INTO public."grantline_change" ("revision", "added", "rule")
        SELECT opened, TRUE, to_jsonb(come) FROM new_rows come ORDER BY come."id";
    END IF;
  END IF;
  RETURN NULL;
END $_$;

CREATE FUNCTION public.grantline_restore_source() RETURNS trigger
    LANGUAGE plpgsql SECURITY DEFINER
    SET search_path TO 'pg_catalog', 'pg_temp'
    SET enable_seqscan TO 'off'
    AS $_$
DECLARE
  wanted TEXT[] := ARRAY[
    coalesce(NEW."ptype"::TEXT, ''), coalesce(NEW."v0"::TEXT, ''), coalesce(NEW."v1"::TEXT, ''),
    coalesce(NEW."v2"::TEXT, ''), coalesce(NEW."v3"::TEXT, ''), coalesce(NEW."v4"::TEXT, ''),
    coalesce(NEW."v5"::TEXT, '')
  ];
  gone RECORD;
BEGIN
  SELECT c."revision", c."rule"->>'source' AS source, c."rule"->>'reason' AS reason INTO gone
    FROM public."grantline_change" c
    WHERE NOT c."added"
      AND hash_array_extended(public."grantline_values"(c."rule"), 0) = hash_array_extended(wanted, 0)
      AND public."grantline_values"(c."rule") = wanted
    ORDER BY c."revision" DESC, 2, 3 LIMIT 1;
  IF gone.source IS NULL AND gone.reason IS NULL THEN RETURN NEW; END IF;
  -- On a table of someone's own, it would let them read the history.
  IF format('%I.%I', TG_TABLE_SCHEMA, TG_TABLE_NAME) <> $name$public.casbin_rule$name$ THEN
    RETURN NEW;
  END IF;
  PERFORM FROM public."grantline_revision" v
    WHERE v."revision" >= gone.revision AND v."author" IS NULL AND (
      SELECT TRUE FROM public."grantline_change" c
      WHERE c."revision" = v."revision" AND NOT c."added" LIMIT 1
    ) LIMIT 1;
  IF FOUND THEN
    NEW."source" := gone.source;
    NEW."reason" := coalesce(NEW."reason", gone.reason);
  END IF;
  RETURN NEW;
END $_$;

CREATE FUNCTION public.grantline_shard(ptype text, v1 text, v2 text, v5 text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $_$
  SELECT CASE
    WHEN ptype = 'p' AND v5 IN ('allow', 'deny') AND v1 COLLATE "C" ~ '^[A-Za-z0-9_.@:-]{1,200}$'
      THEN v1
    WHEN ptype = 'g' AND v2 COLLATE "C" ~ '^[A-Za-z0-9_.@:-]{1,200}(~[0-9]+)?$'
      THEN split_part(v2, '~', 1)
    ELSE '*'
  END
$_$;

CREATE FUNCTION public.grantline_tenant(rule jsonb) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$
  SELECT CASE
    WHEN rule->>'ptype' = 'g' THEN split_part(rule->>'v2', '~', 1)
    -- A longer value is no tenant, and would not fit the index.
    WHEN octet_length(rule->>'v1') <= 2000 THEN rule->>'v1'
  END
$$;

CREATE FUNCTION public.grantline_values(rule jsonb) RETURNS text[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    AS $$
  SELECT ARRAY[
    coalesce(rule->>'ptype', ''), coalesce(rule->>'v0', ''), coalesce(rule->>'v1', ''),
    coalesce(rule->>'v2', ''), coalesce(rule->>'v3', ''), coalesce(rule->>'v4', ''),
    coalesce(rule->>'v5', '')
  ]
$$;

CREATE FUNCTION public.grantline_watch_head() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
BEGIN
  IF TG_OP = 'UPDATE' THEN
    -- Grantline, in every version, takes the lock with "SET id = id". Its rows are meant as they are.
    PERFORM set_config('grantline.own_write', 'on', TRUE);
  ELSIF NEW."xact" <> 'reset' THEN
    -- A head that was made after a reset gives way to one from a backup.
    DELETE FROM public."grantline_head" WHERE "xact" = 'reset';
  END IF;
  RETURN NEW;
END $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public."Account" (
    provider text NOT NULL,
    "accountId" text NOT NULL,
    "userId" text NOT NULL
);

CREATE TABLE public."Canvas" (
    id text NOT NULL,
    "workspaceId" text NOT NULL,
    title text NOT NULL,
    hue integer NOT NULL,
    promoted boolean DEFAULT false NOT NULL,
    caption text
);

CREATE TABLE public."Category" (
    id text NOT NULL,
    "workspaceId" text NOT NULL,
    title text NOT NULL,
    description text DEFAULT ''::text NOT NULL,
    "ownerId" text
);

CREATE TABLE public."Post" (
    id text NOT NULL,
    "workspaceId" text NOT NULL,
    title text NOT NULL,
    content text DEFAULT ''::text NOT NULL,
    status public."PostStatus" DEFAULT 'draft'::public."PostStatus" NOT NULL,
    hit integer DEFAULT 0 NOT NULL,
    "createdAt" timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    "authorId" text,
    "categoryId" text
);

CREATE TABLE public."SignInAttempt" (
    key text NOT NULL,
    count integer NOT NULL,
    "expiresAt" timestamp(3) with time zone NOT NULL
);

CREATE TABLE public."User" (
    id text NOT NULL,
    "workspaceId" text NOT NULL,
    email text NOT NULL,
    name text NOT NULL,
    department text,
    disabled boolean DEFAULT false NOT NULL,
    "passwordHash" text
);

CREATE TABLE public."Workspace" (
    id text NOT NULL,
    name text NOT NULL
);

CREATE TABLE public._prisma_migrations (
    id character varying(36) NOT NULL,
    checksum character varying(64) NOT NULL,
    finished_at timestamp with time zone,
    migration_name character varying(255) NOT NULL,
    logs text,
    rolled_back_at timestamp with time zone,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    applied_steps_count integer DEFAULT 0 NOT NULL
);

CREATE TABLE public.casbin_rule (
    id integer NOT NULL,
    ptype text NOT NULL,
    v0 text,
    v1 text,
    v2 text,
    v3 text,
    v4 text,
    v5 text,
    reason text,
    source text
);

CREATE SEQUENCE public.casbin_rule_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.casbin_rule_id_seq OWNED BY public.casbin_rule.id;

CREATE TABLE public.grantline_change (
    id bigint NOT NULL,
    revision integer NOT NULL,
    added boolean NOT NULL,
    rule jsonb NOT NULL
);

CREATE SEQUENCE public.grantline_change_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.grantline_change_id_seq OWNED BY public.grantline_change.id;

CREATE TABLE public.grantline_decision (
    id uuid NOT NULL,
    at timestamp(3) with time zone NOT NULL,
    user_id text NOT NULL,
    tenant text,
    action text NOT NULL,
    resource text NOT NULL,
    record text,
    field text,
    allowed boolean NOT NULL,
    code text NOT NULL,
    rule integer,
    revision integer NOT NULL,
    request_id text NOT NULL,
    via text
);

CREATE TABLE public.grantline_draft (
    owner text NOT NULL,
    tenant text NOT NULL,
    version uuid NOT NULL,
    content text NOT NULL
);

CREATE TABLE public.grantline_head (
    id integer NOT NULL,
    format integer NOT NULL,
    revision integer NOT NULL,
    stamp uuid NOT NULL,
    xact text NOT NULL,
    salt uuid NOT NULL,
    CONSTRAINT grantline_head_single_row CHECK ((id = 1))
);

CREATE TABLE public.grantline_revision (
    revision integer NOT NULL,
    stamp uuid NOT NULL,
    created_at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    author text,
    note text,
    skipped integer,
    shard text
);

CREATE TABLE public.grantline_upload (
    owner text NOT NULL,
    tenant text NOT NULL,
    file text NOT NULL,
    part integer NOT NULL,
    base64 text NOT NULL,
    at timestamp(3) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);

ALTER TABLE ONLY public.casbin_rule ALTER COLUMN id SET DEFAULT nextval('public.casbin_rule_id_seq'::regclass);

ALTER TABLE ONLY public.grantline_change ALTER COLUMN id SET DEFAULT nextval('public.grantline_change_id_seq'::regclass);

INSERT INTO public."Canvas" VALUES
	('canvas-1', 'acme', 'Harbour at dawn', 24, true, 'Our cover for January'),
	('canvas-2', 'acme', 'Glasshouse', 140, false, NULL),
	('canvas-3', 'acme', 'Night tram', 250, false, NULL),
	('canvas-4', 'acme', 'Market stripes', 350, false, NULL),
	('canvas-5', 'acme', 'Lido', 195, false, NULL),
	('canvas-6', 'acme', 'Wheat field', 48, false, NULL),
	('canvas-7', 'globex', 'Nebula', 285, true, 'Seen from the roof'),
	('canvas-8', 'globex', 'Kelp', 165, false, NULL);

INSERT INTO public."Category" VALUES
	('city', 'acme', 'City', 'Streets, transport and the council.', 'editor'),
	('culture', 'acme', 'Culture', 'Stages, galleries and books.', 'culture-desk'),
	('food', 'acme', 'Food', 'Markets, kitchens and recipes.', 'author'),
	('letters', 'acme', 'Letters', 'What readers write to us.', NULL),
	('space', 'globex', 'Space', 'Everything above the clouds.', 'science-desk'),
	('oceans', 'globex', 'Oceans', 'Everything below the waves.', NULL);

INSERT INTO public."Post" VALUES
	('post-2', 'acme', 'A winter guide to the covered market', 'A winter guide to the covered market.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'draft', 0, '2026-12-17 10:14:09.55+00', 'author', 'food'),
	('post-3', 'acme', 'Five small theatres worth the trip', 'Five small theatres worth the trip.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 1578, '2026-12-15 10:14:09.55+00', 'culture-desk', 'culture'),
	('post-4', 'acme', 'What the new budget means for libraries', 'What the new budget means for libraries.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'draft', 0, '2026-12-13 10:14:09.55+00', 'news-desk', 'city'),
	('post-5', 'acme', 'How to keep a sourdough starter alive', 'How to keep a sourdough starter alive.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 3016, '2026-12-11 10:14:09.55+00', 'editor', 'food'),
	('post-6', 'acme', 'The harbour bridge closes for repairs', 'The harbour bridge closes for repairs.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 1335, '2026-12-09 10:14:09.55+00', 'news-desk', 'city'),
	('post-7', 'acme', 'Inside the print museum''s workshop', 'Inside the print museum''s workshop.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'draft', 0, '2026-12-07 10:14:09.55+00', 'culture-desk', 'culture'),
	('post-8', 'acme', 'Last summer''s festival, in pictures', 'Last summer''s festival, in pictures.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'archived', 2773, '2026-12-05 10:14:09.55+00', 'author', 'culture'),
	('post-9', 'acme', 'Ten soups for short days', 'Ten soups for short days.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 1092, '2026-12-03 10:14:09.55+00', 'author', 'food'),
	('post-10', 'acme', 'Cycle lanes reach the old town', 'Cycle lanes reach the old town.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 4211, '2026-12-01 10:14:09.55+00', 'editor', 'city'),
	('post-11', 'acme', 'Notes for the spring issue', 'Notes for the spring issue.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'draft', 0, '2026-11-29 10:14:09.55+00', 'editor', NULL),
	('post-12', 'acme', 'The orchestra finds a new home', 'The orchestra finds a new home.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 849, '2026-11-27 10:14:09.55+00', 'culture-desk', 'culture'),
	('post-13', 'acme', 'Where the allotments went', 'Where the allotments went.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'draft', 0, '2026-11-25 10:14:09.55+00', 'author', 'city'),
	('post-14', 'acme', 'A bakery that opens at midnight', 'A bakery that opens at midnight.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 2287, '2026-11-23 10:14:09.55+00', 'news-desk', 'food'),
	('post-15', 'acme', 'Street trees, counted at last', 'Street trees, counted at last.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 606, '2026-11-21 10:14:09.55+00', NULL, 'city'),
	('post-16', 'acme', 'The year''s best first novels', 'The year''s best first novels.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 3725, '2026-11-19 10:14:09.55+00', 'culture-desk', 'culture'),
	('post-17', 'acme', 'Pickling for the impatient', 'Pickling for the impatient.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'archived', 2044, '2026-11-17 10:14:09.55+00', 'editor', 'food'),
	('post-18', 'acme', 'The lido reopens after ten years', 'The lido reopens after ten years.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 363, '2026-11-15 10:14:09.55+00', 'news-desk', 'city'),
	('post-19', 'globex', 'A field guide to winter constellations', 'A field guide to winter constellations.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 3482, '2026-11-13 10:14:09.55+00', 'science-desk', 'space'),
	('post-20', 'globex', 'What a kelp forest sounds like', 'What a kelp forest sounds like.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 1801, '2026-11-11 10:14:09.55+00', 'science-desk', 'oceans'),
	('post-21', 'globex', 'Mapping the far side of the Moon', 'Mapping the far side of the Moon.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'draft', 0, '2026-11-09 10:14:09.55+00', 'author', 'space'),
	('post-22', 'globex', 'Why tides come twice a day', 'Why tides come twice a day.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 3239, '2026-11-07 10:14:09.55+00', 'author', 'oceans'),
	('post-1', 'acme', 'The night tram returns', 'The night tram returns in spring.

This is sample text. Sign in as each demo account to see who can read, edit, share or delete this post.', 'published', 140, '2026-12-19 10:14:09.55+00', 'author', 'city');

INSERT INTO public."User" VALUES
	('admin', 'acme', 'admin@example.com', 'Demo Admin', 'Operations', false, NULL),
	('editor', 'acme', 'editor@example.com', 'Demo Editor', 'News', false, NULL),
	('author', 'acme', 'author@example.com', 'Demo Author', 'News', false, NULL),
	('viewer', 'acme', 'viewer@example.com', 'Demo Viewer', NULL, false, NULL),
	('news-desk', 'acme', 'news-desk@example.com', 'News Desk', 'News', false, NULL),
	('culture-desk', 'acme', 'culture-desk@example.com', 'Culture Desk', 'Culture', false, NULL),
	('science-desk', 'globex', 'science-desk@example.com', 'Science Desk', 'News', false, NULL);

INSERT INTO public."Workspace" VALUES
	('acme', 'Acme Daily'),
	('globex', 'Globex Journal');

INSERT INTO public._prisma_migrations VALUES
	('2af86327-65e7-47e0-aaa7-946bd494bffc', '233b70ac55c0ab0d6a97043c0823597c57b7d85f1ccef29468fc5c2a3380267d', '2026-12-21 10:14:08.604914+00', '20261221000000_grantline', NULL, NULL, '2026-12-21 10:14:08.465302+00', 1),
	('624f3c8f-cb7f-432c-8fa3-62da2868beb9', 'c41121b7da7d90204a0c5a1af2e9005b911686a85510a088cd96af5ec071ed3f', '2026-12-21 10:14:08.709741+00', '20261221000100_app', NULL, NULL, '2026-12-21 10:14:08.626812+00', 1),
	('230af673-5ff9-4004-94e8-5eafed080b87', 'c1090aca5db41a192b4eccb4a3a28a9673505d7c7361bc5b34df652213908983', '2026-12-24 14:37:07.993214+00', '20261221000000_grantline_2', NULL, NULL, '2026-12-24 14:37:07.981384+00', 1);

INSERT INTO public.casbin_rule VALUES
	(1, 'p', 'role:viewer', '*', 'posts', 'list', 'true', 'allow', NULL, NULL),
	(2, 'p', 'role:viewer', '*', 'posts', 'show', 'r.obj.attrs.status == ''published''', 'allow', NULL, NULL),
	(3, 'p', 'role:viewer', '*', 'categories', 'list', 'true', 'allow', NULL, NULL),
	(4, 'p', 'role:viewer', '*', 'categories', 'show', 'true', 'allow', NULL, NULL),
	(5, 'p', 'role:viewer', '*', 'canvases', 'list', 'true', 'allow', NULL, NULL),
	(6, 'p', 'role:viewer', '*', 'canvases', 'show', 'true', 'allow', NULL, NULL),
	(7, 'g', 'role:author', 'role:viewer', '*', NULL, NULL, NULL, NULL, NULL),
	(8, 'p', 'role:author', '*', 'posts', 'show', 'r.obj.attrs.authorId == r.sub.id', 'allow', NULL, NULL),
	(9, 'p', 'role:author', '*', 'posts', 'share', 'r.obj.attrs.authorId == r.sub.id', 'allow', 'Authors can share only their own posts.', NULL),
	(10, 'p', 'role:author', '*', 'posts', 'create', '(r.ctx.field == null || r.ctx.field == ''categoryId'' || r.ctx.field == ''content'' || r.ctx.field == ''title'') && r.obj.attrs.authorId == r.sub.id && r.obj.attrs.status == ''draft''', 'allow', 'Authors can change only the text and category of their own drafts.', NULL),
	(11, 'p', 'role:author', '*', 'posts', 'edit', '(r.ctx.field == null || r.ctx.field == ''categoryId'' || r.ctx.field == ''content'' || r.ctx.field == ''title'') && r.obj.attrs.authorId == r.sub.id && r.obj.attrs.status == ''draft''', 'allow', 'Authors can change only the text and category of their own drafts.', NULL),
	(12, 'p', 'role:author', '*', 'users', 'list', 'true', 'allow', NULL, NULL),
	(13, 'p', 'role:author', '*', 'users', 'show', 'r.obj.attrs.id == r.sub.id || (r.sub.department != null && r.obj.attrs.department == r.sub.department)', 'allow', NULL, NULL),
	(14, 'g', 'role:editor', 'role:viewer', '*', NULL, NULL, NULL, NULL, NULL),
	(15, 'p', 'role:editor', '*', 'posts', 'show', 'true', 'allow', NULL, NULL),
	(16, 'p', 'role:editor', '*', 'posts', 'create', 'true', 'allow', NULL, NULL),
	(17, 'p', 'role:editor', '*', 'posts', 'edit', 'true', 'allow', NULL, NULL),
	(19, 'p', 'role:editor', '*', 'posts', 'show', 'r.ctx.field == ''hit''', 'deny', 'Editors do not see view counts.', NULL),
	(20, 'p', 'role:editor', '*', 'categories', 'create', 'true', 'allow', NULL, NULL),
	(21, 'p', 'role:editor', '*', 'categories', 'edit', 'true', 'allow', NULL, NULL),
	(22, 'p', 'role:editor', '*', 'canvases', 'promote', '(r.ctx.field == null || r.ctx.field == ''promoted'')', 'allow', 'Editors can change only whether a canvas is promoted.', NULL),
	(23, 'p', 'role:editor', '*', 'canvases', 'unpromote', '(r.ctx.field == null || r.ctx.field == ''promoted'')', 'allow', 'Editors can change only whether a canvas is promoted.', NULL),
	(24, 'p', 'role:admin', '*', '*', '*', 'true', 'allow', NULL, NULL),
	(25, 'g', 'user:admin', 'role:admin', '*', NULL, NULL, NULL, NULL, NULL),
	(26, 'g', 'user:editor', 'role:editor', 'acme', NULL, NULL, NULL, NULL, NULL),
	(27, 'g', 'user:editor', 'role:viewer', 'globex', NULL, NULL, NULL, NULL, NULL),
	(28, 'g', 'user:author', 'role:author', 'acme', NULL, NULL, NULL, NULL, NULL),
	(29, 'g', 'user:author', 'role:editor', 'globex', NULL, NULL, NULL, NULL, NULL),
	(30, 'g', 'user:viewer', 'role:viewer', 'acme', NULL, NULL, NULL, NULL, NULL),
	(31, 'g', 'user:news-desk', 'role:author', 'acme', NULL, NULL, NULL, NULL, NULL),
	(32, 'g', 'user:culture-desk', 'role:author', 'acme', NULL, NULL, NULL, NULL, NULL),
	(33, 'g', 'user:science-desk', 'role:author', 'globex', NULL, NULL, NULL, NULL, NULL),
	(34, 'p', 'role:Night%20desk%2C%20100%25%20%28é%29', 'acme', 'posts', 'delete', '(r.obj.attrs.category == null ? null : r.obj.attrs.category.ownerId) != null && (r.obj.attrs.status == ''draft'' || r.obj.attrs.status == ''archived'') && r.obj.attrs.title != decode(''a%2C %28b %24%26 p%2Ex'')', 'allow', 'Only "unpublished" posts.', NULL),
	(35, 'p', 'role:Night%20desk%2C%20100%25%20%28é%29', 'acme', 'posts', 'edit', '(r.ctx.field == null || r.ctx.field == ''status'') && r.ctx.now < 4102444800000 && r.obj.attrs.hit < 500 && r.ctx.now > 1577836800000', 'allow', NULL, NULL),
	(36, 'p', 'user:editor', 'acme', 'posts/post-4', 'show', 'true', 'deny', 'Under review.', NULL),
	(37, 'g', 'role:Night%20desk%2C%20100%25%20%28é%29', 'role:viewer', 'acme', NULL, NULL, NULL, NULL, NULL),
	(38, 'g', 'user:author', 'role:Night%20desk%2C%20100%25%20%28é%29', 'acme~4102444800000', NULL, NULL, NULL, NULL, NULL),
	(39, 'g', 'user:viewer', 'role:admin', 'acme~1577836800000', NULL, NULL, NULL, NULL, NULL),
	(40, 'p', 'user:viewer', 'acme', 'posts/post-2', 'show', 'r.ctx.now < 4102444800000 && (r.obj.attrs.status == ''published'' || r.obj.attrs.authorId == ''author'')', 'allow', NULL, NULL),
	(41, 'g', 'user:viewer', 'role:viewer', 'globex', NULL, NULL, NULL, NULL, 'oidc'),
	(42, 'p', 'user:author', 'acme', 'posts/post-3', 'show', 'nonsense(', 'deny', NULL, NULL);

INSERT INTO public.grantline_change VALUES
	(1, 1, true, '{"id": 1, "v0": "role:viewer", "v1": "*", "v2": "posts", "v3": "list", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(2, 1, true, '{"id": 2, "v0": "role:viewer", "v1": "*", "v2": "posts", "v3": "show", "v4": "r.obj.attrs.status == ''published''", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(3, 1, true, '{"id": 3, "v0": "role:viewer", "v1": "*", "v2": "categories", "v3": "list", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(4, 1, true, '{"id": 4, "v0": "role:viewer", "v1": "*", "v2": "categories", "v3": "show", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(5, 1, true, '{"id": 5, "v0": "role:viewer", "v1": "*", "v2": "canvases", "v3": "list", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(6, 1, true, '{"id": 6, "v0": "role:viewer", "v1": "*", "v2": "canvases", "v3": "show", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(7, 1, true, '{"id": 7, "v0": "role:author", "v1": "role:viewer", "v2": "*", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(8, 1, true, '{"id": 8, "v0": "role:author", "v1": "*", "v2": "posts", "v3": "show", "v4": "r.obj.attrs.authorId == r.sub.id", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(9, 1, true, '{"id": 9, "v0": "role:author", "v1": "*", "v2": "posts", "v3": "share", "v4": "r.obj.attrs.authorId == r.sub.id", "v5": "allow", "ptype": "p", "reason": "Authors can share only their own posts.", "source": null}'),
	(10, 1, true, '{"id": 10, "v0": "role:author", "v1": "*", "v2": "posts", "v3": "create", "v4": "(r.ctx.field == null || r.ctx.field == ''categoryId'' || r.ctx.field == ''content'' || r.ctx.field == ''title'') && r.obj.attrs.authorId == r.sub.id && r.obj.attrs.status == ''draft''", "v5": "allow", "ptype": "p", "reason": "Authors can change only the text and category of their own drafts.", "source": null}'),
	(11, 1, true, '{"id": 11, "v0": "role:author", "v1": "*", "v2": "posts", "v3": "edit", "v4": "(r.ctx.field == null || r.ctx.field == ''categoryId'' || r.ctx.field == ''content'' || r.ctx.field == ''title'') && r.obj.attrs.authorId == r.sub.id && r.obj.attrs.status == ''draft''", "v5": "allow", "ptype": "p", "reason": "Authors can change only the text and category of their own drafts.", "source": null}'),
	(12, 1, true, '{"id": 12, "v0": "role:author", "v1": "*", "v2": "users", "v3": "list", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(13, 1, true, '{"id": 13, "v0": "role:author", "v1": "*", "v2": "users", "v3": "show", "v4": "r.obj.attrs.id == r.sub.id || (r.sub.department != null && r.obj.attrs.department == r.sub.department)", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(14, 1, true, '{"id": 14, "v0": "role:editor", "v1": "role:viewer", "v2": "*", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(15, 1, true, '{"id": 15, "v0": "role:editor", "v1": "*", "v2": "posts", "v3": "show", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(16, 1, true, '{"id": 16, "v0": "role:editor", "v1": "*", "v2": "posts", "v3": "create", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(17, 1, true, '{"id": 17, "v0": "role:editor", "v1": "*", "v2": "posts", "v3": "edit", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(18, 1, true, '{"id": 18, "v0": "role:editor", "v1": "*", "v2": "posts", "v3": "share", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(19, 1, true, '{"id": 19, "v0": "role:editor", "v1": "*", "v2": "posts", "v3": "show", "v4": "r.ctx.field == ''hit''", "v5": "deny", "ptype": "p", "reason": "Editors do not see view counts.", "source": null}'),
	(20, 1, true, '{"id": 20, "v0": "role:editor", "v1": "*", "v2": "categories", "v3": "create", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(21, 1, true, '{"id": 21, "v0": "role:editor", "v1": "*", "v2": "categories", "v3": "edit", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(22, 1, true, '{"id": 22, "v0": "role:editor", "v1": "*", "v2": "canvases", "v3": "promote", "v4": "(r.ctx.field == null || r.ctx.field == ''promoted'')", "v5": "allow", "ptype": "p", "reason": "Editors can change only whether a canvas is promoted.", "source": null}'),
	(23, 1, true, '{"id": 23, "v0": "role:editor", "v1": "*", "v2": "canvases", "v3": "unpromote", "v4": "(r.ctx.field == null || r.ctx.field == ''promoted'')", "v5": "allow", "ptype": "p", "reason": "Editors can change only whether a canvas is promoted.", "source": null}'),
	(24, 1, true, '{"id": 24, "v0": "role:admin", "v1": "*", "v2": "*", "v3": "*", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(25, 1, true, '{"id": 25, "v0": "user:admin", "v1": "role:admin", "v2": "*", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(26, 1, true, '{"id": 26, "v0": "user:editor", "v1": "role:editor", "v2": "acme", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(27, 1, true, '{"id": 27, "v0": "user:editor", "v1": "role:viewer", "v2": "globex", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(28, 1, true, '{"id": 28, "v0": "user:author", "v1": "role:author", "v2": "acme", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(29, 1, true, '{"id": 29, "v0": "user:author", "v1": "role:editor", "v2": "globex", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(30, 1, true, '{"id": 30, "v0": "user:viewer", "v1": "role:viewer", "v2": "acme", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(31, 1, true, '{"id": 31, "v0": "user:news-desk", "v1": "role:author", "v2": "acme", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(32, 1, true, '{"id": 32, "v0": "user:culture-desk", "v1": "role:author", "v2": "acme", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(33, 1, true, '{"id": 33, "v0": "user:science-desk", "v1": "role:author", "v2": "globex", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(40, 4, true, '{"id": 40, "v0": "user:viewer", "v1": "acme", "v2": "posts/post-2", "v3": "show", "v4": "r.ctx.now < 4102444800000 && (r.obj.attrs.status == ''published'' || r.obj.attrs.authorId == ''author'')", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(34, 2, true, '{"id": 34, "v0": "role:Night%20desk%2C%20100%25%20%28é%29", "v1": "acme", "v2": "posts", "v3": "delete", "v4": "(r.obj.attrs.category == null ? null : r.obj.attrs.category.ownerId) != null && (r.obj.attrs.status == ''draft'' || r.obj.attrs.status == ''archived'') && r.obj.attrs.title != decode(''a%2C %28b %24%26 p%2Ex'')", "v5": "allow", "ptype": "p", "reason": "Only \"unpublished\" posts.", "source": null}'),
	(35, 2, true, '{"id": 35, "v0": "role:Night%20desk%2C%20100%25%20%28é%29", "v1": "acme", "v2": "posts", "v3": "edit", "v4": "(r.ctx.field == null || r.ctx.field == ''status'') && r.ctx.now < 4102444800000 && r.obj.attrs.hit < 500 && r.ctx.now > 1577836800000", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(36, 2, true, '{"id": 36, "v0": "user:editor", "v1": "acme", "v2": "posts/post-4", "v3": "show", "v4": "true", "v5": "deny", "ptype": "p", "reason": "Under review.", "source": null}'),
	(37, 2, true, '{"id": 37, "v0": "role:Night%20desk%2C%20100%25%20%28é%29", "v1": "role:viewer", "v2": "acme", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(38, 2, true, '{"id": 38, "v0": "user:author", "v1": "role:Night%20desk%2C%20100%25%20%28é%29", "v2": "acme~4102444800000", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(39, 3, true, '{"id": 39, "v0": "user:viewer", "v1": "role:admin", "v2": "acme~1577836800000", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": null}'),
	(43, 7, false, '{"id": 18, "v0": "role:editor", "v1": "*", "v2": "posts", "v3": "share", "v4": "true", "v5": "allow", "ptype": "p", "reason": null, "source": null}'),
	(41, 5, true, '{"id": 41, "v0": "user:viewer", "v1": "role:viewer", "v2": "globex", "v3": null, "v4": null, "v5": null, "ptype": "g", "reason": null, "source": "oidc"}'),
	(42, 6, true, '{"id": 42, "v0": "user:author", "v1": "acme", "v2": "posts/post-3", "v3": "show", "v4": "nonsense(", "v5": "deny", "ptype": "p", "reason": null, "source": null}');

INSERT INTO public.grantline_decision VALUES
	('01a29818-2ba2-77aa-a7bf-5635deaf9a6d', '2026-12-21 10:14:10.2+00', 'admin', 'acme', 'manage', 'policy', NULL, NULL, true, 'allowed', 24, 1, 'adb91ece-3f7f-4a9a-92ff-90848ae4c779', NULL),
	('01a29818-2cdb-7088-aaae-19fc113015cf', '2026-12-21 10:14:10.804+00', 'author', 'acme', 'share', 'posts', 'post-2', NULL, true, 'allowed', 9, 3, 'beb6d69d-29e6-45f8-8bba-10d5e2daca4b', NULL),
	('01a29818-2d94-74ff-b9be-1d68d12e0780', '2026-12-21 10:14:11.057+00', 'admin', 'acme', 'manage', 'policy', NULL, NULL, true, 'allowed', 24, 5, 'adb91ece-3f7f-4a9a-92ff-90848ae4c779', NULL),
	('01a29818-2e53-70d3-b5d8-074bd0a33dd7', '2026-12-21 10:14:11.209+00', 'admin', 'acme', 'manage', 'policy', NULL, NULL, true, 'allowed', 24, 7, 'adb91ece-3f7f-4a9a-92ff-90848ae4c779', NULL),
	('01a29818-2e93-773c-abfc-a579635da762', '2026-12-21 10:14:11.345+00', 'admin', 'acme', 'manage', 'policy', NULL, NULL, true, 'allowed', 24, 7, 'adb91ece-3f7f-4a9a-92ff-90848ae4c779', NULL),
	('01a29818-2ece-73fe-91f1-dfa4020d48c4', '2026-12-21 10:14:11.374+00', 'editor', 'acme', 'delete', 'posts', 'post-1', NULL, false, 'no-rule', NULL, 7, '276246f2-6e35-4d9d-8ae3-4a93050f3cc8', NULL),
	('01a29818-2ef1-73eb-bfed-bc43a5a539a1', '2026-12-21 10:14:11.428+00', 'editor', 'acme', 'edit', 'posts', 'post-1', NULL, true, 'allowed', 17, 7, 'c760030e-c51d-4894-ab47-ee9c38727fb4', NULL);

INSERT INTO public.grantline_draft VALUES
	('user:admin', 'acme', '820e4c50-fbf6-41ca-bf89-b651abd114b7', '{"added":[[4503599627370496,7,"p",null,null,"role:viewer","acme","users","list","true","allow"]],"removed":[[38,7,"g",null,null,"user:author","role:Night%20desk%2C%20100%25%20%28é%29","acme~4102444800000","","",""]],"retired":[],"notices":[],"nextId":4503599627370497}');

INSERT INTO public.grantline_head VALUES
	(1, 1, 7, 'da5e1ced-6e8d-4a6a-9d21-d3e10022e20d', '735@1797848051.142895', '003fb852-e850-46ac-8f90-2a7570f616a9');

INSERT INTO public.grantline_revision VALUES
	(1, '95f35fa4-9f94-4e3e-ad04-2960f93f8908', '2026-12-21 10:14:10.011+00', 'seed', 'Default policy', NULL, NULL),
	(2, 'c68f9afa-c2f1-46c9-a018-49ac34c7b317', '2026-12-21 10:14:10.626+00', 'user:admin', 'A night desk', NULL, NULL),
	(3, '85a6b717-3fce-4c86-8d40-2cc86ea7b198', '2026-12-21 10:14:10.76+00', 'cli', 'A membership that has ended', NULL, NULL),
	(4, 'f9d62b28-9321-4b12-9385-d1ee11ed22b4', '2026-12-21 10:14:10.842+00', 'user:author', 'Shared a record', NULL, NULL),
	(5, 'a9f087cc-5de6-49a6-9be7-d2a161358e8b', '2026-12-21 10:14:10.998+00', 'oidc', 'Roles from the identity provider', NULL, NULL),
	(6, 'eeab8edd-87ee-4e34-ac9f-51a49f6c45bc', '2026-12-21 10:14:11.039+00', NULL, NULL, NULL, NULL),
	(7, 'da5e1ced-6e8d-4a6a-9d21-d3e10022e20d', '2026-12-21 10:14:11.143+00', 'user:admin', 'Editors no longer share', NULL, NULL);

INSERT INTO public.grantline_upload VALUES
	('user:admin', 'acme', 'half-sent', 0, 'cCwgcm9sZTp2aWV3ZXIsIGFjbWUsIGNhbnZhc2VzLCBwcm9tb3RlLCB0cnVlLCBhbGxvdwo=', '2026-12-21 10:14:11.363+00');

SELECT pg_catalog.setval('public.casbin_rule_id_seq', 42, true);

SELECT pg_catalog.setval('public.grantline_change_id_seq', 43, true);

ALTER TABLE ONLY public."Account"
    ADD CONSTRAINT "Account_pkey" PRIMARY KEY (provider, "accountId");

ALTER TABLE ONLY public."Canvas"
    ADD CONSTRAINT "Canvas_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public."Category"
    ADD CONSTRAINT "Category_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public."Post"
    ADD CONSTRAINT "Post_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public."SignInAttempt"
    ADD CONSTRAINT "SignInAttempt_pkey" PRIMARY KEY (key);

ALTER TABLE ONLY public."User"
    ADD CONSTRAINT "User_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public."Workspace"
    ADD CONSTRAINT "Workspace_pkey" PRIMARY KEY (id);

ALTER TABLE ONLY public._prisma_migrations
    ADD CONSTRAINT _prisma_migrations_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.casbin_rule
    ADD CONSTRAINT casbin_rule_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.grantline_change
    ADD CONSTRAINT grantline_change_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.grantline_decision
    ADD CONSTRAINT grantline_decision_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.grantline_draft
    ADD CONSTRAINT grantline_draft_pkey PRIMARY KEY (owner, tenant);

ALTER TABLE ONLY public.grantline_head
    ADD CONSTRAINT grantline_head_pkey PRIMARY KEY (id);

ALTER TABLE ONLY public.grantline_revision
    ADD CONSTRAINT grantline_revision_pkey PRIMARY KEY (revision);

ALTER TABLE ONLY public.grantline_upload
    ADD CONSTRAINT grantline_upload_pkey PRIMARY KEY (owner, tenant, file, part);

CREATE UNIQUE INDEX "Account_userId_provider_key" ON public."Account" USING btree ("userId", provider);

CREATE INDEX "Canvas_workspaceId_idx" ON public."Canvas" USING btree ("workspaceId");

CREATE UNIQUE INDEX "Category_workspaceId_title_key" ON public."Category" USING btree ("workspaceId", title);

CREATE INDEX "Post_authorId_idx" ON public."Post" USING btree ("authorId");

CREATE INDEX "Post_categoryId_idx" ON public."Post" USING btree ("categoryId");

CREATE INDEX "Post_workspaceId_createdAt_id_idx" ON public."Post" USING btree ("workspaceId", "createdAt", id);

CREATE INDEX "SignInAttempt_expiresAt_idx" ON public."SignInAttempt" USING btree ("expiresAt");

CREATE UNIQUE INDEX "User_email_key" ON public."User" USING btree (email);

CREATE INDEX "User_workspaceId_name_idx" ON public."User" USING btree ("workspaceId", name);

CREATE INDEX casbin_rule_deny_idx ON public.casbin_rule USING btree ((
CASE
    WHEN ((v0 ~~ 'user:%'::text) OR (v0 ~~ 'role:%'::text) OR (v0 ~~ 'service:%'::text) OR (v0 ~~ '*:%'::text)) THEN lower((public.grantline_shard(ptype, v1, v2, v5) COLLATE "C"))
    ELSE '*'::text
END)) WHERE ((ptype = 'p'::text) AND (v5 = 'deny'::text));

CREATE INDEX casbin_rule_shard_idx ON public.casbin_rule USING btree (public.grantline_shard(ptype, v1, v2, v5));

CREATE INDEX casbin_rule_v0_idx ON public.casbin_rule USING btree (v0);

CREATE INDEX casbin_rule_v2_idx ON public.casbin_rule USING btree (v2);

CREATE INDEX grantline_change_removed_idx ON public.grantline_change USING btree (hash_array_extended(public.grantline_values(rule), (0)::bigint), revision) WHERE (NOT added);

CREATE INDEX grantline_change_revision_idx ON public.grantline_change USING btree (revision);

CREATE INDEX grantline_change_tenant_idx ON public.grantline_change USING btree (public.grantline_tenant(rule), revision);

CREATE INDEX grantline_decision_at_idx ON public.grantline_decision USING btree (at);

CREATE INDEX grantline_decision_tenant_id_idx ON public.grantline_decision USING btree (tenant, id);

CREATE TRIGGER grantline_after_delete AFTER DELETE ON public.casbin_rule REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT EXECUTE FUNCTION public.grantline_record_changes();

CREATE TRIGGER grantline_after_insert AFTER INSERT ON public.casbin_rule REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION public.grantline_record_changes();

CREATE TRIGGER grantline_after_replica_write AFTER INSERT OR DELETE OR UPDATE OR TRUNCATE ON public.casbin_rule FOR EACH STATEMENT WHEN ((current_setting('session_replication_role'::text) = 'replica'::text)) EXECUTE FUNCTION public.grantline_record_changes();

ALTER TABLE public.casbin_rule ENABLE ALWAYS TRIGGER grantline_after_replica_write;

CREATE TRIGGER grantline_after_update AFTER UPDATE ON public.casbin_rule REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT EXECUTE FUNCTION public.grantline_record_changes();

CREATE TRIGGER grantline_before_head_write BEFORE INSERT OR UPDATE OF id ON public.grantline_head FOR EACH ROW EXECUTE FUNCTION public.grantline_watch_head();

ALTER TABLE public.grantline_head ENABLE ALWAYS TRIGGER grantline_before_head_write;

CREATE TRIGGER grantline_before_insert_row BEFORE INSERT ON public.casbin_rule FOR EACH ROW WHEN (((new.source IS NULL) AND (current_setting('grantline.own_write'::text, true) IS DISTINCT FROM 'on'::text))) EXECUTE FUNCTION public.grantline_restore_source();

CREATE TRIGGER grantline_before_write BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON public.casbin_rule FOR EACH STATEMENT EXECUTE FUNCTION public.grantline_record_changes();

ALTER TABLE ONLY public."Account"
    ADD CONSTRAINT "Account_userId_fkey" FOREIGN KEY ("userId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE CASCADE;

ALTER TABLE ONLY public."Canvas"
    ADD CONSTRAINT "Canvas_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES public."Workspace"(id) ON UPDATE CASCADE ON DELETE RESTRICT;

ALTER TABLE ONLY public."Category"
    ADD CONSTRAINT "Category_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE SET NULL;

ALTER TABLE ONLY public."Category"
    ADD CONSTRAINT "Category_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES public."Workspace"(id) ON UPDATE CASCADE ON DELETE RESTRICT;

ALTER TABLE ONLY public."Post"
    ADD CONSTRAINT "Post_authorId_fkey" FOREIGN KEY ("authorId") REFERENCES public."User"(id) ON UPDATE CASCADE ON DELETE SET NULL;

ALTER TABLE ONLY public."Post"
    ADD CONSTRAINT "Post_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES public."Category"(id) ON UPDATE CASCADE ON DELETE RESTRICT;

ALTER TABLE ONLY public."Post"
    ADD CONSTRAINT "Post_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES public."Workspace"(id) ON UPDATE CASCADE ON DELETE RESTRICT;

ALTER TABLE ONLY public."User"
    ADD CONSTRAINT "User_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES public."Workspace"(id) ON UPDATE CASCADE ON DELETE RESTRICT;

ALTER TABLE ONLY public.grantline_change
    ADD CONSTRAINT grantline_change_revision_fkey FOREIGN KEY (revision) REFERENCES public.grantline_revision(revision) ON UPDATE CASCADE ON DELETE CASCADE;

REVOKE ALL ON FUNCTION public.grantline_lock_head() FROM PUBLIC;

REVOKE ALL ON FUNCTION public.grantline_open_revision() FROM PUBLIC;

REVOKE ALL ON FUNCTION public.grantline_record_changes() FROM PUBLIC;

REVOKE ALL ON FUNCTION public.grantline_restore_source() FROM PUBLIC;

REVOKE ALL ON FUNCTION public.grantline_watch_head() FROM PUBLIC;

-- PostgreSQL database dump complete
