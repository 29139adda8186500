import type { JSX } from 'solid-js';
import { readDay } from '../../../sheets/dates';
import type { Layout } from '../../../sheets/layout';
import type { Question } from '../../../sheets/report';
import { Card } from '../../../ui/page';
import { Segments } from '../../../ui/segments';
import { formatDay } from './line-words';
import { text } from './messages';

function optionsOf({ topic, value }: Question): { value: string; label: string }[] {
  if (topic === 'dateOrder') {
    return (['dmy', 'mdy'] as const).map((order) => ({
      value: order,
      label: formatDay(readDay({ text: value }, order)!),
    }));
  }
  const [, whole = '', mark = '', decimals = ''] = /(\d+)([.,])(\d+)/.exec(value.normalize('NFKC')) ?? [];
  return [
    { value: mark === '.' ? ',' : '.', label: text().wholeNumber(whole + decimals) },
    { value: mark, label: Number(decimals) === 0 ? text().wholeNumber(whole) : text().fraction(whole) },
  ];
}

/** Asks by showing both readings of one cell. */
export function QuestionCard(props: {
  question: Question;
  layout: Layout;
  onAnswer: (layout: Layout) => void;
}): JSX.Element {
  const title = (): string => text().question(props.question.row, props.question.value);
  return (
    <Card title={title()} lead={text().questionLead}>
      <Segments
        label={title()}
        options={optionsOf(props.question)}
        value={props.layout[props.question.topic] ?? ''}
        onValue={(answer) => props.onAnswer({ ...props.layout, [props.question.topic]: answer })}
      />
    </Card>
  );
}
