import { Fragment, type ReactNode } from 'react';
import type { ExplainedEnvelope, ExplainedField } from '../../../capture/explain/envelopes.ts';
import './fields.css';

/** Names and values, each with its meaning if it has one. */
export function Fields({ fields }: { readonly fields: readonly ExplainedField[] }): ReactNode {
  if (fields.length === 0) return null;
  return (
    <dl className="fields">
      {fields.map(({ name, value, meaning }, index) => (
        <Fragment key={index}>
          <dt>{name}</dt>
          <dd>
            <code>{value}</code> {meaning && <span className="muted">{meaning}</span>}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** A message's envelopes field by field. Its own headers come before the packet around them. */
export function Headers({
  envelopes,
}: {
  readonly envelopes: readonly ExplainedEnvelope[];
}): ReactNode {
  const isOwn = ({ kind }: ExplainedEnvelope): number => Number(kind === 'http' || kind === 'wsp');
  return envelopes
    .toSorted((a, b) => isOwn(b) - isOwn(a))
    .map(({ label, fields }, index) => (
      <Fragment key={index}>
        <h3 className="fields-title">{label}</h3>
        <Fields fields={fields} />
      </Fragment>
    ));
}
