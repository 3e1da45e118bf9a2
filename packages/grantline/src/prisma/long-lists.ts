/** A statement, as Prisma hands it to a driver adapter. */
interface Statement {
  sql: string;
  args: unknown[];
  argTypes: object[];
}

/** Prisma refuses a statement with more values than this. */
const PRISMA_LIMIT = 32_766;

const LIST_OR_VALUE = /\b(NOT )?IN \((\$\d+),([$\d,]+)\)|\$\d+/g;

/**
 * Lets a Prisma `in` or `notIn` hold any number of values, as `where` needs for a user with tens
 * of thousands of single-record rules. Statements that Prisma would accept are left as they are.
 *
 * @example new PrismaClient({ adapter: withLongLists(new PrismaPg({ connectionString })) })
 */
export function withLongLists<Adapter extends { connect(): Promise<object> }>(
  adapter: Adapter,
): Adapter {
  return overriding(adapter, {
    async connect() {
      const connection = (await adapter.connect()) as Connection;
      return overriding(connection, {
        ...packing(connection),
        getConnectionInfo: () => ({ ...connection.getConnectionInfo(), maxBindValues: 2 ** 31 }),
        async startTransaction(isolation?: unknown) {
          const transaction = await connection.startTransaction(isolation);
          return overriding(transaction, packing(transaction));
        },
      });
    },
  });
}

type Runner = Record<"queryRaw" | "executeRaw", (statement: Statement) => Promise<unknown>>;

interface Connection extends Runner {
  getConnectionInfo(): object;
  startTransaction(isolation?: unknown): Promise<Runner>;
}

function packing(runner: Runner): Runner {
  return {
    queryRaw: (statement) => runner.queryRaw(packLists(statement)),
    executeRaw: (statement) => runner.executeRaw(packLists(statement)),
  };
}

function overriding<T extends object>(target: T, overrides: object): T {
  return new Proxy(target, {
    get(_, key) {
      const value: unknown = Reflect.get(Object.hasOwn(overrides, key) ? overrides : target, key);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
  });
}

/** Rewrites `IN ($1,$2,…)` as `= ANY($1)`, which takes the whole list as one value. */
function packLists(statement: Statement): Statement {
  if (statement.args.length <= PRISMA_LIMIT) return statement;
  // Prisma's own SQL holds no text. In raw SQL, a `$1` could be inside a string.
  if (statement.sql.includes("'")) throw new Error(`Raw SQL can have ${PRISMA_LIMIT} values.`);
  const args: unknown[] = [];
  const argTypes: object[] = [];
  const indexOf = (placeholder: string): number => Number(placeholder.slice(1)) - 1;
  const sql = statement.sql.replace(
    LIST_OR_VALUE,
    (match, negated?: string, first?: string, rest?: string) => {
      const head = indexOf(first ?? match);
      const type = statement.argTypes[head]!;
      if (rest === undefined) {
        argTypes.push(type);
        return `$${args.push(statement.args[head])}`;
      }
      argTypes.push({ ...type, arity: "list" });
      args.push([head, ...rest.split(",").map(indexOf)].map((index) => statement.args[index]));
      return `${negated ? "<> ALL" : "= ANY"}($${args.length})`;
    },
  );
  // Past 65,535 the protocol's counter wraps around.
  if (args.length > PRISMA_LIMIT) throw new Error(`A statement can have ${PRISMA_LIMIT} values.`);
  return { sql, args, argTypes };
}
