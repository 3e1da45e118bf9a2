CREATE TYPE "InvoiceStatus" AS ENUM ('open', 'paid');

CREATE TABLE "User" ("id" TEXT PRIMARY KEY, "name" TEXT NOT NULL, "email" TEXT NOT NULL UNIQUE);

CREATE TABLE "Project" (
  "id" TEXT PRIMARY KEY,
  "name" TEXT NOT NULL,
  "ownerId" TEXT NOT NULL REFERENCES "User"
);

CREATE TABLE "Invoice" (
  "id" SERIAL PRIMARY KEY,
  "title" TEXT NOT NULL,
  "amount" INTEGER NOT NULL,
  "status" "InvoiceStatus" NOT NULL DEFAULT 'open',
  "issuerId" TEXT NOT NULL REFERENCES "User",
  "projectId" TEXT NOT NULL REFERENCES "Project"
);

INSERT INTO "User" VALUES
  ('u-owner', 'Demo Owner', 'owner@example.com'),
  ('u-clerk', 'Demo Clerk', 'clerk@example.com');

INSERT INTO "Project" VALUES ('p-1', 'New roof', 'u-owner');

INSERT INTO "Invoice" ("title", "amount", "issuerId", "projectId") VALUES
  ('Survey', 400, 'u-owner', 'p-1'),
  ('Scaffolding', 1200, 'u-clerk', 'p-1'),
  ('Tiles', 3100, 'u-clerk', 'p-1');
