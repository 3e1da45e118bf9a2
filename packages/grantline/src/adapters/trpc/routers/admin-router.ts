import { z } from "zod/v4";
import { AdminRequest, type Person } from "../../../admin/admin-request.ts";
import { checkFor } from "../../../admin/explain/access-question.ts";
import { callerAt } from "../../../admin/explain/asked-caller.ts";
import { explain } from "../../../admin/explain/explain.ts";
import { searchRecords } from "../../../admin/explain/records.ts";
import { effectivePermissions } from "../../../admin/explain/view-as.ts";
import { whoCan } from "../../../admin/explain/who-can.ts";
import { healthOf } from "../../../admin/health.ts";
import { exportDecisions, listDecisions } from "../../../admin/history/decision-log.ts";
import { listRevisions, revisionDiff } from "../../../admin/history/history.ts";
import { stageUndo } from "../../../admin/history/undo.ts";
import { overviewOf } from "../../../admin/overview.ts";
import { workingPolicy } from "../../../admin/review/own-draft.ts";
import { draftDiff, publish, review } from "../../../admin/review/publishing.ts";
import { acknowledge, discard, stageChanges, unstage } from "../../../admin/review/staging.ts";
import { progressOf } from "../../../admin/review/task-progress.ts";
import { listMembers, listRules, type Search } from "../../../admin/rules/browse.ts";
import { cellOf, matrixOf } from "../../../admin/rules/matrix.ts";
import { listInheritance, listRoles } from "../../../admin/rules/roles.ts";
import { previewRule } from "../../../admin/rules/rule-preview.ts";
import { exportAt } from "../../../admin/transfer/transfer.ts";
import { receivePart, stageUpload } from "../../../admin/transfer/uploads.ts";
import { decisionsOf } from "../../../server/access/internals.ts";
import { TASKS } from "../../../server/drafts/progress-table.ts";
import type { Access, Administration, AppTypes } from "../../../server/types.ts";
import * as is from "./admin-inputs.ts";
import { ruleSchema } from "./change-schema.ts";
import type { Guards } from "../guards.ts";
import { proceduresFor, router } from "./procedures.ts";

/** The app's users, for the console's pickers and lists. */
export interface People<Asker = Administration & { readonly tenant: string | null }> {
  /** The few best matches that this administrator may know of. It is given their `access`. */
  search: (text: string, access: Asker) => PromiseLike<Person[]>;
  byIds: (ids: string[]) => PromiseLike<Person[]>;
}

/** The server side of `grantline-console`. Looking needs `view` on `policy`, and changing `manage`. */
export function createAdminRouter<T extends AppTypes, Context>(
  guards: Guards<T, Context>,
  { people }: { people: People<Access<T>> },
) {
  const bases = proceduresFor(guards);
  const adminRequestOf = (access: Access, timeZone?: string): AdminRequest =>
    AdminRequest.ofUser(decisionsOf(access), people.byIds, timeZone);
  const viewer = bases.viewer
    .input(is.zone)
    .use(({ ctx, input, next }) =>
      next({ ctx: { admin: adminRequestOf(ctx.access, input?.timeZone) } }),
    );
  const reviewer = bases.manager
    .input(is.zone)
    .use(({ ctx, input, next }) =>
      next({ ctx: { admin: adminRequestOf(ctx.access, input?.timeZone) } }),
    );
  const manager = bases.manager.use(({ ctx, next }) =>
    next({ ctx: { admin: adminRequestOf(ctx.access) } }),
  );
  const inRole = is.search.extend({ role: is.name.optional() });

  async function searching(
    access: Access,
    { search, ...rest }: z.output<typeof inRole>,
  ): Promise<Search> {
    const found = search === "" ? [] : await people.search(search, bases.asAccess(access));
    return { ...rest, text: search, userIds: found.map(({ id }) => id) };
  }

  return router({
    overview: viewer.query(({ ctx }) => overviewOf(ctx.admin)),
    people: viewer
      .input(z.object({ search: is.text }))
      .query(async ({ ctx, input }) => people.search(input.search, bases.asAccess(ctx.access))),
    records: viewer
      .input(z.object({ resource: is.name, search: is.text }))
      .query(({ ctx, input }) => searchRecords(ctx.admin, input.resource, input.search)),

    // These show the policy with the user's draft on top.
    matrix: viewer
      .input(is.search.extend({ resourcePage: is.page }))
      .query(async ({ ctx: { admin }, input }) =>
        matrixOf(admin, await workingPolicy(admin), input),
      ),
    cell: viewer
      .input(is.cell)
      .query(async ({ ctx: { admin }, input }) => cellOf(admin, await workingPolicy(admin), input)),
    rules: viewer
      .input(inRole.extend({ resource: is.name.optional() }))
      .query(async ({ ctx: { admin, access }, input }) =>
        listRules(admin, await workingPolicy(admin), await searching(access, input)),
      ),
    members: viewer
      .input(inRole)
      .query(async ({ ctx: { admin, access }, input }) =>
        listMembers(admin, await workingPolicy(admin), await searching(access, input)),
      ),
    roles: viewer
      .input(is.search)
      .query(async ({ ctx: { admin }, input }) =>
        listRoles(admin, await workingPolicy(admin), input),
      ),
    inheritance: viewer
      .input(z.object({ role: is.name.optional() }))
      .query(async ({ ctx: { admin }, input }) =>
        listInheritance(admin, await workingPolicy(admin), input.role),
      ),
    health: viewer
      .input(z.object({ page: is.page }))
      .query(async ({ ctx: { admin }, input }) =>
        healthOf(admin, await workingPolicy(admin), input.page),
      ),
    preview: viewer
      .input(z.object({ rule: ruleSchema, name: is.text.default("This person") }))
      .query(({ ctx, input }) => previewRule(ctx.admin, input.rule, input.name)),

    // These answer from the published policy.
    why: viewer
      .input(is.question.extend(is.caller.shape))
      .query(async ({ ctx: { admin }, input }) =>
        explain(await callerAt(admin, input), await checkFor(admin, input)),
      ),
    // A context can hold a token, which must not travel in a URL.
    whyWithContext: viewer
      .input(is.question.extend(is.callerWithContext.shape))
      .mutation(async ({ ctx: { admin }, input }) =>
        explain(await callerAt(admin, input), await checkFor(admin, input)),
      ),
    whoCan: viewer
      .input(is.question.extend({ after: is.name.optional() }))
      .query(async ({ ctx: { admin }, input }) =>
        whoCan(admin, await checkFor(admin, input), input.after),
      ),
    viewAs: viewer
      .input(is.caller)
      .query(async ({ ctx, input }) => effectivePermissions(await callerAt(ctx.admin, input))),
    viewAsWithContext: viewer
      .input(is.callerWithContext)
      .mutation(async ({ ctx, input }) => effectivePermissions(await callerAt(ctx.admin, input))),
    revisions: viewer
      .input(z.object({ before: is.revision.optional() }))
      .query(({ ctx, input }) => listRevisions(ctx.admin, input.before)),
    revision: viewer
      .input(z.object({ revision: is.revision, page: is.page }))
      .query(({ ctx, input }) => revisionDiff(ctx.admin, input.revision, input.page)),
    decisions: viewer
      .input(is.decisionFilter)
      .query(({ ctx, input }) => listDecisions(ctx.admin, input)),
    exportDecisions: viewer
      .input(is.decisionFilter)
      .query(({ ctx, input }) => exportDecisions(ctx.admin, input)),
    exportPolicy: viewer
      .input(z.object({ everywhere: z.boolean() }))
      .query(({ ctx, input }) => exportAt(ctx.admin, input.everywhere)),

    stage: manager
      .input(z.object({ changes: is.changes }))
      .mutation(({ ctx, input }) => stageChanges(ctx.admin, input.changes)),
    undo: manager
      .input(z.strictObject({ from: is.revision.min(1), through: is.revision.optional() }))
      .mutation(({ ctx, input }) => stageUndo(ctx.admin, input.from, input.through)),
    upload: manager.input(is.part).mutation(({ ctx, input }) => receivePart(ctx.admin, input)),
    import: manager.input(is.upload).mutation(({ ctx, input }) => stageUpload(ctx.admin, input)),
    unstage: manager
      .input(z.object({ ids: z.array(z.int()).max(1_000), expectsDraft: z.boolean().optional() }))
      .mutation(({ ctx, input }) => unstage(ctx.admin, input.ids, input.expectsDraft)),
    discard: manager
      .input(z.object({ expectsDraft: z.boolean().optional() }).nullish())
      .mutation(({ ctx, input }) => discard(ctx.admin, input?.expectsDraft)),
    draft: reviewer
      .input(z.object({ page: is.page }))
      .query(({ ctx, input }) => draftDiff(ctx.admin, input.page)),
    review: reviewer.query(({ ctx }) => review(ctx.admin)),
    progress: reviewer
      .input(z.object({ task: z.enum(TASKS) }))
      .query(({ ctx, input }) => progressOf(ctx.admin, input.task)),
    acknowledge: manager
      .input(z.object({ revision: is.revision }))
      .mutation(({ ctx, input }) => acknowledge(ctx.admin, input.revision)),
    publish: manager
      .input(
        z.object({
          version: z.uuid(),
          note: is.note,
          reviewed: z.object({ revision: is.revision, digest: is.name }).optional(),
        }),
      )
      .mutation(({ ctx, input }) => publish(ctx.admin, input)),

    /** For scripts: one revision at once, with no draft. */
    change: manager
      .input(z.object({ changes: is.changes, note: is.note }))
      .mutation(({ ctx, input }) => ctx.access.change(input.changes, { note: input.note })),
  });
}

/** The type of the router that `createAdminRouter` makes. */
export type AdminRouter = ReturnType<typeof createAdminRouter<AppTypes, object>>;
