import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ReaderEvents } from './reader-events';
import { ReaderKeys } from './reader-keys';

const PLAIN = { code: '', shiftKey: false, repeat: false, altKey: false, ctrlKey: false, metaKey: false };
const WITHOUT_NUM_LOCK = 'Insert End ArrowDown PageDown ArrowLeft Clear ArrowRight Home ArrowUp PageUp'.split(
  ' ',
);

// Each way of typing gives its browser events as [method, event].
const down = (key, more) => ['keyDown', { ...PLAIN, key, ...more }];
const up = (key) => ['keyUp', { ...PLAIN, key }];
const input = (data, inputType = 'insertText') => ['beforeInput', { data, inputType }];
const tap = (key) => [down(key), up(key)];
const typed = (key, inField) => [down(key), ['keyPress', { key }], ...(inField ? [input(key)] : []), up(key)];

function byKeypad(character, { digits, numLock, onWindows, inField }, number = character.charCodeAt(0)) {
  const keypad = [...String(number).padStart(digits, '0')].flatMap((digit) => {
    const key = numLock ? digit : WITHOUT_NUM_LOCK[digit];
    return [down(key, { code: `Numpad${digit}`, altKey: true }), up(key)];
  });
  const echo = character === '\r' ? [['keyPress', { key: 'Enter' }]] : typed(character, inField).slice(1, -1);
  return [down('Alt', { altKey: true }), ...keypad, up('Alt'), ...(onWindows ? echo : [])];
}

const MODES = {
  keys: (text, { inField }) => [...[...text].flatMap((key) => typed(key, inField)), ...tap('Enter')],
  keypad: (text, options) => [...[...text].flatMap((key) => byKeypad(key, options)), ...tap('Enter')],
  'keypad, Enter too': (text, options) => [...`${text}\r`].flatMap((key) => byKeypad(key, options)),
  'keypad for signs': (text, options) => [
    ...[...text].flatMap((key) => (key === '-' ? byKeypad(key, options) : typed(key, options.inField))),
    ...tap('Enter'),
  ],
  inserted: (text) => [input(text), ...tap('Enter')],
  'inserted on Android': (text) => [down('Unidentified'), input(text), up('Unidentified'), ...tap('Tab')],
  'inserted with its ending': (text) => [input(`\x02${text}\r\n`), ...tap('Enter')],
  'inserted in parts': (text) => [...text.match(/.{1,3}/g).map((part) => input(part)), ...tap('Enter')],
  'inserted singly': (text) => [...[...text].map((part) => input(part)), ...tap('Enter')],
  pasted: (text) => [input(text, 'insertFromPaste'), ...tap('Enter')],
  composed: (text) => [
    ...Array(2).fill(input(text, 'insertCompositionText')),
    ['compositionEnd'],
    ...tap('Enter'),
  ],
};

/** A number among the events is a pause. Gives the codes, and the endings that were left to the page. */
function play(steps, { inField, pace }) {
  const events = new ReaderEvents(new ReaderKeys());
  const heard = { codes: [], endings: 0 };
  let timeStamp = 5_000;
  for (const step of steps) {
    timeStamp += typeof step === 'number' ? step : pace;
    if (typeof step === 'number') continue;
    const [method, event] = step;
    const meanings = events[method]({ ...event, timeStamp }, inField) ?? [];
    heard.codes.push(...meanings.flatMap((meaning) => meaning.text ?? []));
    const isEnding = method !== 'keyUp' && ['Enter', 'Tab'].includes(event?.key);
    if (isEnding && (meanings.at(-1) ?? 'free') === 'free') heard.endings++;
  }
  return heard;
}

const codes = fc.stringMatching(/^[A-Z0-9][A-Za-z0-9 ./-]{1,18}[A-Z0-9]$/);
const readers = fc.record({
  prefix: fc.constantFrom('', ']C0', ']C1', ']A0', ']E4', ']Q1', ']d2', ']zA'),
  digits: fc.constantFrom(2, 3, 4),
  numLock: fc.boolean(),
  onWindows: fc.boolean(),
  inField: fc.boolean(),
  pace: fc.integer({ min: 0, max: 7 }),
});

it.each(Object.keys(MODES))('gives the bare codes and lets no ending through, in the mode %s', (mode) => {
  fc.assert(
    fc.property(fc.array(codes, { minLength: 1, maxLength: 3 }), readers, (texts, reader) => {
      const steps = texts.flatMap((text) => [...MODES[mode](reader.prefix + text, reader), 300]);
      expect(play(steps, reader)).toEqual({ codes: texts, endings: 0 });
    }),
    { seed: 4 },
  );
});

it('knows a slow reader in a field by its keypad or its prefix', () => {
  const reader = { digits: 3, numLock: true, onWindows: true, inField: true, pace: 40 };
  expect(play(MODES.keypad('PO-7', reader), reader).codes).toEqual(['PO-7']);
  expect(play(MODES.keys(']C0ST-02', reader), reader).codes).toEqual(['ST-02']);
});

it('takes a letter beyond ASCII from Windows, and a US reader’s prefix from a Turkish layout', () => {
  const reader = { digits: 4, numLock: true, onWindows: true, inField: false, pace: 2 };
  expect(play([...byKeypad('Ş', reader, 222), ...MODES.keypad('-1', reader)], reader).codes).toEqual(['Ş-1']);
  const prefix = [down('ü', { code: 'BracketRight' }), up('ü')];
  expect(play([...prefix, ...MODES.keys('C0ST', reader)], reader).codes).toEqual(['ST']);
});

it.each(
  Object.entries({
    'pastes with Ctrl+V': [down('v', { ctrlKey: true }), input('AB-1', 'insertFromPaste'), up('v')],
    'taps a suggested word': [input('n'), 200, input('appa '), 600],
    'builds a word that Enter completes': [
      ...['n', 'na', 'nap'].flatMap((word) => [200, input(word, 'insertCompositionText')]),
      input('nap', 'insertCompositionText'),
    ],
    'types on an on-screen keyboard': [...'AB-1'].flatMap((key) => [down('Unidentified'), input(key), 150]),
    'types one letter with Alt': [...byKeypad('é', { digits: 4, numLock: true }), 300],
  }),
)('leaves Enter to a person who %s', (_, steps) => {
  expect(play([...steps, ...tap('Enter')], { inField: true, pace: 5 })).toEqual({ codes: [], endings: 1 });
});
