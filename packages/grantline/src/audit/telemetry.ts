import {
  metrics,
  SpanStatusCode,
  trace,
  type Attributes,
  type Counter,
  type Gauge,
  type Histogram,
  type MeterProvider,
} from "@opentelemetry/api";
import type { AuditEntry } from "./types.ts";

const NAME = "grantline";

interface Instruments {
  provider: MeterProvider;
  decisions: Counter;
  unavailable: Counter;
  dropped: Counter;
  revision: Gauge;
  duration: Histogram;
}

let instruments: Instruments | undefined;

/** An SDK may register after this module has loaded, and a meter from before stays silent. */
export function meters(): Instruments {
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
    revision: meter.createGauge("grantline.revision", { description: "The revision in memory" }),
    duration: meter.createHistogram("grantline.duration", {
      unit: "s",
      advice: { explicitBucketBoundaries },
    }),
  });
}

/** Runs work in a span, and measures it. */
export function traced<T>(
  operation: string,
  attributes: Attributes,
  work: () => Promise<T>,
): Promise<T> {
  return trace
    .getTracer(NAME)
    .startActiveSpan(`${NAME}.${operation}`, { attributes }, async (span) => {
      const start = performance.now();
      try {
        return await work();
      } catch (error) {
        span.setStatus({ code: SpanStatusCode.ERROR });
        throw error;
      } finally {
        meters().duration.record((performance.now() - start) / 1_000, { operation });
        span.end();
      }
    });
}

export function countDecision({
  action,
  resource,
  code,
  revision,
  rule,
  requestId,
}: AuditEntry): void {
  meters().decisions.add(1, { action, resource, code });
  const attributes = { action, resource, code, revision, rule: rule ?? undefined, requestId };
  trace.getActiveSpan()?.addEvent(`${NAME}.decision`, attributes);
}
