import { adminPolicy } from "@app/authz";
import { createAppGrantline, email, hashPassword, newPassword, type Db } from "@app/db/setup";
import { z } from "zod";

const name = z.string().trim().min(1).max(200);

const workspace = z.object({
  id: z
    .string()
    .regex(/^[a-z0-9][a-z0-9-]{0,39}$/, "Use up to 40 lower-case letters, digits and dashes."),
  name,
});

const admin = z.object({
  email,
  name: name.optional(),
  workspace: z.string().optional(),
  password: newPassword.optional(),
  /** For a new user only. One who exists keeps their password unless another is given. */
  fallbackPassword: z.string().optional(),
});

function checked<Schema extends z.ZodType>(
  schema: Schema,
  input: z.input<Schema>,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new Error(
    result.error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`).join("\n"),
  );
}

export async function createWorkspace(db: Db, input: z.input<typeof workspace>): Promise<string> {
  const data = checked(workspace, input);
  const { count } = await db.workspace.createMany({ data, skipDuplicates: true });
  if (count === 0) throw new Error(`The workspace ${data.id} exists already.`);
  return data.id;
}

export async function createAdmin(
  db: Db,
  input: z.input<typeof admin>,
): Promise<{ email: string; isNew: boolean }> {
  const { email, name = email, password, fallbackPassword, workspace } = checked(admin, input);
  const existing = await db.user.findUnique({ where: { email } });
  const chosen = password ?? (existing ? undefined : fallbackPassword);
  const data = { disabled: false, passwordHash: chosen && (await hashPassword(chosen)) };
  const user = existing
    ? await db.user.update({ where: { email }, data })
    : await db.user.create({
        data: { ...data, email, name, workspaceId: await homeOf(db, workspace) },
      });

  const membership = { member: { user: user.id }, role: "admin" };
  await createAppGrantline(db).change([...adminPolicy, { type: "addMember", membership }], {
    author: "cli",
    note: "Appointed an admin",
  });
  return { email, isNew: !existing };
}

async function homeOf(db: Db, id: string | undefined): Promise<string> {
  const home = await db.workspace.findFirst({ where: { id }, orderBy: { id: "asc" } });
  if (home) return home.id;
  if (id !== undefined)
    throw new Error(`There is no workspace ${id}. Add it with create-workspace.`);
  return createWorkspace(db, { id: "main", name: "Main" });
}
