import type { Rule } from "eslint";
import { GuardedCode } from "./guarded-code.ts";
import { isFunction, isWrapper, originOf, type Node, type Origin } from "./origins.ts";

interface Options {
  /** The names under which the plain client is imported. */
  imports?: string[];
  /** The properties of tRPC's `ctx` that hold it. */
  context?: string[];
}

const NAMES = { type: "array", items: { type: "string" } } as const;

/** A guard checks one action. What the code behind it reads with the plain client, nothing checks. */
export const noPlainClient: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow the plain Prisma client behind a guard" },
    schema: [
      {
        type: "object",
        properties: { imports: NAMES, context: NAMES },
        additionalProperties: false,
      },
    ],
    messages: {
      plain:
        '{{name}} is the plain client, which enforces nothing. Use access.db. If you mean it, give it a name that starts with "unguarded".',
    },
  },
  create(rule) {
    const { sourceCode } = rule;
    const { imports = ["db", "prisma"], context = ["prisma"] } = (rule.options[0] ?? {}) as Options;
    const guarded = new GuardedCode(sourceCode);

    function isPlain({ root, steps, names }: Origin, depth = 0): boolean {
      if (names.some((name) => name.startsWith("unguarded"))) return false;
      const [first = "", second = ""] = steps;
      switch (root.type) {
        case "ImportSpecifier":
          return [root.imported, root.local].some((it) => imports.includes(sourceCode.getText(it)));
        case "ImportDefaultSpecifier":
          return imports.includes(root.local.name);
        case "ImportNamespaceSpecifier":
        case "ImportExpression":
          return imports.includes(first);
        case "NewExpression":
          return sourceCode.getText(root.callee) === "PrismaClient";
        case "CallExpression": {
          const callee = originOf(sourceCode, root.callee);
          return callee.steps.at(-1) === "$extends" && depth < 20 && isPlain(callee, depth + 1);
        }
        default:
          return isFunction(root.parent!) && first === "ctx" && context.includes(second);
      }
    }

    function check(name: Node): void {
      const chain = chainFrom(name);
      // An alias is judged where it is used, and a type runs nothing.
      if (/^(VariableDeclarator|TSTypeQuery|TSQualifiedName)$/.test(chain.at(-1)!.parent!.type))
        return;
      const node = chain.find((it) => isPlain(originOf(sourceCode, it)));
      if (node) rule.report({ node, messageId: "plain", data: { name: sourceCode.getText(node) } });
    }

    return {
      CallExpression: (call) => guarded.note(call),
      "Program:exit"() {
        for (const scope of sourceCode.scopeManager.scopes) {
          for (const reference of scope.references) {
            const name = reference.identifier as Node;
            if (reference.isRead() && guarded.includes(name)) check(name);
          }
        }
      },
    };
  },
};

/** `ctx`, then `ctx.prisma`, then `ctx.prisma.post`. */
function chainFrom(node: Node): Node[] {
  const parent = node.parent!;
  const continues = parent.type === "MemberExpression" ? parent.object === node : isWrapper(parent);
  return continues ? [node, ...chainFrom(parent)] : [node];
}
