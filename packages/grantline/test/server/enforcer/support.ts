import { beforeEach, expect } from "vitest";
import { db } from "../../fixture/app.ts";

export const EVERY_DECISION = { verify: false, secondOpinion: { rate: 1, timeShare: 1 } };

/** The counts belong to the database, which its salt names. */
export function countAfreshInEachTest() {
  beforeEach(() => db.$executeRawUnsafe(`UPDATE grantline_head SET salt = gen_random_uuid()`));
}

export const opinionsOf = async (server) => (await server.health()).secondOpinion;

export const expectOpinions = (server, expected) =>
  expect.poll(() => opinionsOf(server), { interval: 20 }).toMatchObject(expected);

/** Writes, and takes back the revision, so that a server's store is left with the old rows. */
export const withoutRevision = (sql) =>
  db.$executeRawUnsafe(`DO $$ DECLARE old grantline_head; BEGIN
    SELECT * INTO old FROM grantline_head;
    ${sql};
    DELETE FROM grantline_change WHERE revision > old.revision;
    DELETE FROM grantline_revision WHERE revision > old.revision;
    UPDATE grantline_head SET revision = old.revision, stamp = old.stamp;
  END $$`);
