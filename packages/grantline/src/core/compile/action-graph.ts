import { nameOfAction, type Dependency, type RecordAction } from "../conditions/relations.ts";

/** Which actions ask about which others, through `can`. */
export class ActionGraph {
  readonly #edges = new Map<string, readonly Dependency[]>();
  readonly #cycles = new Map<string, RecordAction[]>();

  constructor(private readonly read: (action: RecordAction) => readonly Dependency[]) {}

  dependenciesOf(action: RecordAction): readonly Dependency[] {
    const name = nameOfAction(action);
    if (!this.#edges.has(name)) this.#edges.set(name, this.read(action));
    return this.#edges.get(name)!;
  }

  /** These actions, and all that they depend on. */
  reachedFrom(starts: readonly RecordAction[]): RecordAction[] {
    const found = new Map<string, RecordAction>();
    const add = ({ action, resource }: RecordAction): void => {
      const name = nameOfAction({ action, resource });
      if (!found.has(name)) found.set(name, { action, resource });
    };
    starts.forEach(add);
    for (const action of found.values()) this.dependenciesOf(action).forEach(add);
    return [...found.values()];
  }

  /** The actions that depend on this one, and that it depends on. Empty unless it is recursive. */
  cycleOf(action: RecordAction): RecordAction[] {
    const name = nameOfAction(action);
    const beyond = (it: RecordAction): RecordAction[] => this.reachedFrom(this.dependenciesOf(it));
    if (!this.#cycles.has(name))
      this.#cycles.set(
        name,
        beyond(action).filter((it) => beyond(it).map(nameOfAction).includes(name)),
      );
    return this.#cycles.get(name)!;
  }

  /** Whether an action depends on itself through a negation, and so has no meaning. */
  negatesItself(action: RecordAction): boolean {
    const cycle = this.cycleOf(action);
    const names = cycle.map(nameOfAction);
    return cycle.some((member) =>
      this.dependenciesOf(member).some((it) => it.isNegated && names.includes(nameOfAction(it))),
    );
  }
}
