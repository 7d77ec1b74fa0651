import { summarize } from '#seam';
import {
  type Attributes,
  type Context,
  INVALID_SPAN_CONTEXT,
  type Span,
  trace,
  type Tracer,
} from '@opentelemetry/api';

// The SDK lets through what a sampler or a span processor throws. That must not cost a callback, or make a
// committed call reject.

function warn(error: unknown): void {
  process.emitWarning(`A span was lost, because tracing threw: ${summarize(error)}`, 'AftercommitWarning');
}

export function startSpan(tracer: Tracer, name: string, attributes: Attributes, parent: Context): Span {
  try {
    return tracer.startSpan(name, { attributes }, parent);
  } catch (error) {
    warn(error);
    return trace.wrapSpanContext(trace.getSpanContext(parent) ?? INVALID_SPAN_CONTEXT);
  }
}

export function endSpan(span: Span): void {
  try {
    span.end();
  } catch (error) {
    warn(error);
  }
}
