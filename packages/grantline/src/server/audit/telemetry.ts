import {
  metrics,
  SpanStatusCode,
  trace,
  type Attributes,
  type Counter,
  type Gauge,
  type Histogram,
  type MeterProvider,
  type Span,
} from "@opentelemetry/api";
import { errorTrap, type ErrorTrap } from "../../core/utilities/error-trap.ts";
import type { AuditEntry } from "./types.ts";

const NAME = "grantline";

interface Instruments {
  provider: MeterProvider;
  decisions: Counter;
  unavailable: Counter;
  dropped: Counter;
  opinions: Counter;
  revision: Gauge;
  duration: Histogram;
}

let instruments: Instruments | undefined;

/** An SDK may register after this module has loaded, and a meter from before stays silent. */
function meters(): Instruments {
  const provider = metrics.getMeterProvider();
  if (instruments?.provider === provider) return instruments;
  const meter = provider.getMeter(NAME);
  const explicitBucketBoundaries = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 5];
  return (instruments = {
    provider,
    decisions: meter.createCounter("grantline.decisions", { description: "Enforced decisions" }),
    unavailable: meter.createCounter("grantline.unavailable", {
      description: "Requests refused because the policy could not be confirmed",
    }),
    dropped: meter.createCounter("grantline.audit.dropped", { description: "Lost audit entries" }),
    opinions: meter.createCounter("grantline.second_opinions", {
      description: "Sampled decisions, by what stock Casbin said or why it was not asked",
    }),
    revision: meter.createGauge("grantline.revision", { description: "The revision in memory" }),
    duration: meter.createHistogram("grantline.duration", {
      unit: "s",
      advice: { explicitBucketBoundaries },
    }),
  });
}

/** Every call to OpenTelemetry. None can fail, delay or repeat the work that it observes. */
export class Telemetry {
  readonly #trap: ErrorTrap;

  constructor(report: (error: Error) => void) {
    this.#trap = errorTrap("OpenTelemetry failed. Spans or metrics may be missing.", report);
  }

  measure(record: (instruments: Instruments) => unknown): void {
    this.#trap(() => record(meters()));
  }

  /** Runs work in a span, and measures it. */
  traced<T>(operation: string, attributes: Attributes, work: () => Promise<T>): Promise<T> {
    let running: Promise<T> | undefined;
    // A tracer can fail before its callback or after it.
    const runOnce = (span?: Span): Promise<T> => (running ??= this.#timed(operation, span, work));
    this.#trap(() =>
      trace
        .getTracer(NAME)
        .startActiveSpan(`${NAME}.${operation}`, { attributes }, (span) =>
          runOnce(span).catch(() => undefined),
        ),
    );
    return runOnce();
  }

  decision({ action, resource, code, revision, rule, requestId }: AuditEntry): void {
    this.measure(({ decisions }) => decisions.add(1, { action, resource, code }));
    const attributes = { action, resource, code, revision, rule: rule ?? undefined, requestId };
    this.#trap(() => trace.getActiveSpan()?.addEvent(`${NAME}.decision`, attributes));
  }

  async #timed<T>(operation: string, span: Span | undefined, work: () => Promise<T>): Promise<T> {
    const start = performance.now();
    try {
      return await work();
    } catch (error) {
      this.#trap(() => span?.setStatus({ code: SpanStatusCode.ERROR }));
      throw error;
    } finally {
      const seconds = (performance.now() - start) / 1_000;
      this.measure(({ duration }) => duration.record(seconds, { operation }));
      this.#trap(() => span?.end());
    }
  }
}
