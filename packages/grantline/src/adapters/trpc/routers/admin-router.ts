import { z } from "zod";
import { listMembers, listRules, type Search } from "../../../admin/rules/browse.ts";
import { exportDecisions, listDecisions } from "../../../admin/history/decision-log.ts";
import { Desk, type Person } from "../../../admin/admin-request.ts";
import { explain } from "../../../admin/explain/explain.ts";
import { healthOf } from "../../../admin/health.ts";
import { listRevisions, revisionDiff } from "../../../admin/history/history.ts";
import { checkFor, permissionsAt, userAt } from "../../../admin/explain/access-question.ts";
import { cellOf, matrixOf } from "../../../admin/rules/matrix.ts";
import { overviewOf } from "../../../admin/overview.ts";
import { workingPolicy } from "../../../admin/review/own-draft.ts";
import { pageOf } from "../../../admin/paging.ts";
import { draftDiff, publish, review } from "../../../admin/review/publishing.ts";
import { searchRecords } from "../../../admin/explain/records.ts";
import { listInheritance, rolesMatching } from "../../../admin/rules/roles.ts";
import { previewRule } from "../../../admin/rules/rule-preview.ts";
import { acknowledge, discard, stageChanges, unstage } from "../../../admin/review/staging.ts";
import { exportAt } from "../../../admin/transfer/transfer.ts";
import { stageUndo } from "../../../admin/history/undo.ts";
import { receivePart, stageUpload } from "../../../admin/transfer/uploads.ts";
import { effectivePermissions } from "../../../admin/explain/view-as.ts";
import { whoCan } from "../../../admin/explain/who-can.ts";
import { judgeOf } from "../../../server/access/access.ts";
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
  const deskOf = (access: Access): Desk => Desk.ofUser(judgeOf(access), people.byIds);
  const viewer = bases.viewer.use(({ ctx, next }) => next({ ctx: { desk: deskOf(ctx.access) } }));
  const manager = bases.manager.use(({ ctx, next }) => next({ ctx: { desk: deskOf(ctx.access) } }));
  const inRole = is.search.extend({ role: is.name.optional() });

  async function searching(
    access: Access,
    { search, ...rest }: z.output<typeof inRole>,
  ): Promise<Search> {
    const found = search === "" ? [] : await people.search(search, bases.asAccess(access));
    return { ...rest, text: search, userIds: found.map(({ id }) => id) };
  }

  return router({
    overview: viewer.query(({ ctx }) => overviewOf(ctx.desk)),
    people: viewer
      .input(z.object({ search: is.text }))
      .query(async ({ ctx, input }) => people.search(input.search, bases.asAccess(ctx.access))),
    records: viewer
      .input(z.object({ resource: is.name, search: is.text }))
      .query(({ ctx, input }) => searchRecords(ctx.desk, input.resource, input.search)),

    // These show the policy with the user's draft on top.
    matrix: viewer
      .input(is.search.extend({ resourcePage: is.page }))
      .query(async ({ ctx: { desk }, input }) => matrixOf(desk, await workingPolicy(desk), input)),
    cell: viewer
      .input(z.object({ role: is.name, resource: is.name, action: is.name, page: is.page }))
      .query(async ({ ctx: { desk }, input }) => cellOf(desk, await workingPolicy(desk), input)),
    rules: viewer
      .input(inRole.extend({ resource: is.name.optional() }))
      .query(async ({ ctx: { desk, access }, input }) =>
        listRules(desk, await workingPolicy(desk), await searching(access, input)),
      ),
    members: viewer
      .input(inRole)
      .query(async ({ ctx: { desk, access }, input }) =>
        listMembers(desk, await workingPolicy(desk), await searching(access, input)),
      ),
    roles: viewer
      .input(is.search)
      .query(async ({ ctx: { desk }, input }) =>
        pageOf(rolesMatching(desk, await workingPolicy(desk), input.search), input.page),
      ),
    inheritance: viewer
      .input(z.object({ role: is.name.optional() }))
      .query(async ({ ctx: { desk }, input }) =>
        listInheritance(desk, await workingPolicy(desk), input.role),
      ),
    health: viewer
      .input(z.object({ page: is.page }))
      .query(async ({ ctx: { desk }, input }) =>
        healthOf(desk, await workingPolicy(desk), input.page),
      ),
    preview: viewer
      .input(z.object({ rule: ruleSchema, name: is.text.default("This person") }))
      .query(({ ctx, input }) => previewRule(ctx.desk, input.rule, input.name)),

    // These answer from the published policy.
    why: viewer
      .input(is.inquiry.extend({ user: is.name }))
      .query(async ({ ctx: { desk }, input }) =>
        explain(desk, await userAt(desk, input.user), await checkFor(desk, input)),
      ),
    whoCan: viewer
      .input(is.inquiry.extend({ after: is.name.optional() }))
      .query(async ({ ctx: { desk }, input }) =>
        whoCan(desk, await checkFor(desk, input), input.after),
      ),
    viewAs: viewer
      .input(z.object({ user: is.name }))
      .query(async ({ ctx: { desk }, input }) =>
        effectivePermissions(desk, permissionsAt(desk, await userAt(desk, input.user))),
      ),
    revisions: viewer
      .input(z.object({ before: is.revision.optional() }))
      .query(({ ctx, input }) => listRevisions(ctx.desk, input.before)),
    revision: viewer
      .input(z.object({ revision: is.revision, page: is.page }))
      .query(({ ctx, input }) => revisionDiff(ctx.desk, input.revision, input.page)),
    decisions: viewer
      .input(is.decisionFilter)
      .query(({ ctx, input }) => listDecisions(ctx.desk, input)),
    exportDecisions: viewer
      .input(is.decisionFilter)
      .query(({ ctx, input }) => exportDecisions(ctx.desk, input)),
    exportPolicy: viewer
      .input(z.object({ everywhere: z.boolean() }))
      .query(({ ctx, input }) => exportAt(ctx.desk, input.everywhere)),

    stage: manager
      .input(z.object({ changes: is.changes }))
      .mutation(({ ctx, input }) => stageChanges(ctx.desk, input.changes)),
    undo: manager
      .input(z.strictObject({ from: is.revision.min(1), through: is.revision.optional() }))
      .mutation(({ ctx, input }) => stageUndo(ctx.desk, input.from, input.through)),
    upload: manager.input(is.part).mutation(({ ctx, input }) => receivePart(ctx.desk, input)),
    import: manager.input(is.upload).mutation(({ ctx, input }) => stageUpload(ctx.desk, input)),
    unstage: manager
      .input(z.object({ ids: z.array(z.int()).max(1_000) }))
      .mutation(({ ctx, input }) => unstage(ctx.desk, input.ids)),
    discard: manager.mutation(({ ctx }) => discard(ctx.desk)),
    draft: manager
      .input(z.object({ page: is.page }))
      .query(({ ctx, input }) => draftDiff(ctx.desk, input.page)),
    review: manager.query(({ ctx }) => review(ctx.desk)),
    acknowledge: manager
      .input(z.object({ revision: is.revision }))
      .mutation(({ ctx, input }) => acknowledge(ctx.desk, input.revision)),
    publish: manager
      .input(
        z.object({
          version: z.uuid(),
          note: is.note,
          reviewed: z.object({ revision: is.revision, digest: is.name }).optional(),
        }),
      )
      .mutation(({ ctx, input }) => publish(ctx.desk, input)),

    /** For scripts: one revision at once, with no draft. */
    change: manager
      .input(z.object({ changes: is.changes, note: is.note }))
      .mutation(({ ctx, input }) => ctx.access.change(input.changes, { note: input.note })),
  });
}

/** The type of the router that `createAdminRouter` makes. */
export type AdminRouter = ReturnType<typeof createAdminRouter<AppTypes, object>>;
