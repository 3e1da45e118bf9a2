CREATE TYPE "PostStatus" AS ENUM ('draft', 'published', 'archived');

CREATE TABLE "Workspace" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL
);

CREATE TABLE "User" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "workspaceId" TEXT NOT NULL REFERENCES "Workspace" ON DELETE RESTRICT ON UPDATE CASCADE,
  "email" TEXT NOT NULL,
  "name" TEXT NOT NULL,
  "department" TEXT,
  "disabled" BOOLEAN NOT NULL DEFAULT false,
  "passwordHash" TEXT
);
CREATE UNIQUE INDEX "User_email_key" ON "User" ("email");
CREATE INDEX "User_workspaceId_name_idx" ON "User" ("workspaceId", "name");

CREATE TABLE "Account" (
  "provider" TEXT NOT NULL,
  "accountId" TEXT NOT NULL,
  "userId" TEXT NOT NULL REFERENCES "User" ON DELETE CASCADE ON UPDATE CASCADE,
  PRIMARY KEY ("provider", "accountId")
);
CREATE UNIQUE INDEX "Account_userId_provider_key" ON "Account" ("userId", "provider");

CREATE TABLE "SignInAttempt" (
  "key" TEXT NOT NULL PRIMARY KEY,
  "count" INTEGER NOT NULL,
  "expiresAt" TIMESTAMPTZ(3) NOT NULL
);
CREATE INDEX "SignInAttempt_expiresAt_idx" ON "SignInAttempt" ("expiresAt");

CREATE TABLE "Category" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "workspaceId" TEXT NOT NULL REFERENCES "Workspace" ON DELETE RESTRICT ON UPDATE CASCADE,
  "title" TEXT NOT NULL,
  "description" TEXT NOT NULL DEFAULT '',
  "ownerId" TEXT REFERENCES "User" ON DELETE SET NULL ON UPDATE CASCADE
);
CREATE UNIQUE INDEX "Category_workspaceId_title_key" ON "Category" ("workspaceId", "title");

CREATE TABLE "Post" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "workspaceId" TEXT NOT NULL REFERENCES "Workspace" ON DELETE RESTRICT ON UPDATE CASCADE,
  "title" TEXT NOT NULL,
  "content" TEXT NOT NULL DEFAULT '',
  "status" "PostStatus" NOT NULL DEFAULT 'draft',
  "hit" INTEGER NOT NULL DEFAULT 0,
  "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "authorId" TEXT REFERENCES "User" ON DELETE SET NULL ON UPDATE CASCADE,
  "categoryId" TEXT REFERENCES "Category" ON DELETE RESTRICT ON UPDATE CASCADE
);
CREATE INDEX "Post_workspaceId_createdAt_id_idx" ON "Post" ("workspaceId", "createdAt", "id");
CREATE INDEX "Post_authorId_idx" ON "Post" ("authorId");
CREATE INDEX "Post_categoryId_idx" ON "Post" ("categoryId");

CREATE TABLE "Canvas" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "workspaceId" TEXT NOT NULL REFERENCES "Workspace" ON DELETE RESTRICT ON UPDATE CASCADE,
  "title" TEXT NOT NULL,
  "hue" INTEGER NOT NULL,
  "promoted" BOOLEAN NOT NULL DEFAULT false,
  "caption" TEXT
);
CREATE INDEX "Canvas_workspaceId_idx" ON "Canvas" ("workspaceId");
