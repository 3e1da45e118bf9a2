-- No existing post becomes public. No rule changes.

CREATE TYPE "Plan" AS ENUM ('free', 'pro');
-- An existing workspace had no limits, so it gets the plan that has none.
ALTER TABLE "Workspace" ADD "plan" "Plan" NOT NULL DEFAULT 'pro';
ALTER TABLE "Workspace" ALTER "plan" SET DEFAULT 'free';

ALTER TABLE "Post" ADD "isPublic" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "PreviewLink" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "postId" TEXT NOT NULL REFERENCES "Post" ON DELETE CASCADE ON UPDATE CASCADE,
  "label" TEXT NOT NULL,
  "tokenHash" TEXT NOT NULL,
  "expiresAt" TIMESTAMPTZ(3) NOT NULL
);
CREATE UNIQUE INDEX "PreviewLink_tokenHash_key" ON "PreviewLink" ("tokenHash");
CREATE INDEX "PreviewLink_postId_idx" ON "PreviewLink" ("postId");

CREATE TABLE "ApiKey" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "workspaceId" TEXT NOT NULL REFERENCES "Workspace" ON DELETE RESTRICT ON UPDATE CASCADE,
  "userId" TEXT NOT NULL REFERENCES "User" ON DELETE CASCADE ON UPDATE CASCADE,
  "name" TEXT NOT NULL,
  "scopes" TEXT[],
  "secretHash" TEXT NOT NULL,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX "ApiKey_secretHash_key" ON "ApiKey" ("secretHash");
CREATE INDEX "ApiKey_userId_workspaceId_idx" ON "ApiKey" ("userId", "workspaceId");
