import type { Rule } from "eslint";

const HTTP_METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];
const GUARDS = ["guard", "guardPage"];

type Node = Rule.Node;

function hasUseServer(body: readonly unknown[]): boolean {
  return body.some((statement) => (statement as { directive?: string }).directive === "use server");
}

/** `guard`, `guard.some`, and the same of `guard.admitting(…)`, which by itself checks nothing. */
function isGuard(callee: Node): boolean {
  if (callee.type === "Identifier") return GUARDS.includes(callee.name);
  if (callee.type === "MemberExpression")
    return !isAdmitting(callee) && isGuard(callee.object as Node);
  const inner = callee.type === "CallExpression" ? (callee.callee as Node) : undefined;
  return inner?.type === "MemberExpression" && isAdmitting(inner) && isGuard(inner.object as Node);
}

function isAdmitting({ property }: Node & { type: "MemberExpression" }): boolean {
  return property.type === "Identifier" && property.name === "admitting";
}

/** Next.js has no list of its entry points at run time, so this check runs with the linter. */
export const requireGuard: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: {
      description: "Require an awaited guard in every page, route handler and Server Action",
    },
    schema: [
      {
        type: "object",
        properties: { pagesRouter: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    messages: {
      unguarded:
        "{{name}} awaits no guard or guardPage. If it is public, disable this rule here and say why.",
    },
  },
  create(context) {
    const { ast } = context.sourceCode;
    const file = /(?:^|[\\/])(page|route)\.[jt]sx?$/.exec(context.filename)?.[1];
    const { pagesRouter = false } = (context.options[0] ?? {}) as { pagesRouter?: boolean };
    const isApiRoute = /(?:^|[\\/])pages[\\/]api[\\/]/.test(context.filename);
    const isEntry = (name: string): boolean =>
      hasUseServer(ast.body) ||
      (pagesRouter && (name === "getServerSideProps" || (isApiRoute && name === "default"))) ||
      (file === "page" && name === "default") ||
      (file === "route" && HTTP_METHODS.includes(name));
    const guarded = new Set<unknown>();
    const entries: { name: string; node: unknown; at: unknown }[] = [];

    const definitionOf = (name: string): unknown =>
      context.sourceCode.scopeManager.acquire(ast, true)?.set.get(name)?.defs[0]?.node;

    return {
      CallExpression(call) {
        if (call.parent.type !== "AwaitExpression" || !isGuard(call.callee as Node)) return;
        for (let node: Node | null = call; node; node = node.parent) guarded.add(node);
      },
      ":function"(node: Node) {
        const { body } = node as { body: { type: string; body: unknown[] } };
        if (body.type === "BlockStatement" && hasUseServer(body.body)) {
          entries.push({ name: "This Server Action", node, at: node });
        }
      },
      ExportDefaultDeclaration({ declaration }) {
        const node =
          declaration.type === "Identifier" ? definitionOf(declaration.name) : declaration;
        if (isEntry("default")) entries.push({ name: "The default export", node, at: declaration });
      },
      ExportNamedDeclaration({ declaration, specifiers, source }) {
        const declared = declaration ? context.sourceCode.getDeclaredVariables(declaration) : [];
        for (const { name, defs } of declared.filter((it) => it.scope.type === "module")) {
          const node: unknown = defs[0]?.node;
          const isType = (defs[0]?.type as string) === "Type";
          if (isEntry(name) && !isType) entries.push({ name, node, at: node });
        }
        for (const { exported, local } of specifiers) {
          const name = exported.type === "Identifier" ? exported.name : String(exported.value);
          const node = !source && local.type === "Identifier" && definitionOf(local.name);
          if (isEntry(name)) entries.push({ name, node, at: exported });
        }
      },
      "Program:exit"() {
        for (const { name, at } of entries.filter(({ node }) => !guarded.has(node))) {
          context.report({ node: at as Node, messageId: "unguarded", data: { name } });
        }
      },
    };
  },
};
