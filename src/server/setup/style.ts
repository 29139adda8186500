export const STYLE = `
:root { color-scheme: light dark; --paper: #f6f1e9; --card: #fffdf9; --ink: #201a15; --accent: #9a4a1c; --line: #ddd2c2 }
@media (prefers-color-scheme: dark) {
  :root { --paper: #17130f; --card: #221c16; --ink: #f3ebdf; --accent: #e8a068; --line: #3d342a }
}
body { max-width: 40rem; margin: auto; padding: 0.5rem 1rem 2rem; font: 1.0625rem/1.5 system-ui, sans-serif;
  background: var(--paper); color: var(--ink); counter-reset: step }
nav { text-align: end }
nav a { display: inline-block; padding: 0.75rem; color: var(--accent) }
h1 { margin: 0; font-size: 1.75rem; line-height: 1.2 }
h2 { display: flex; gap: 0.75rem; align-items: center; margin: 0; font-size: 1.25rem; line-height: 1.25 }
section { margin: 1rem 0; padding: 1.25rem 1.25rem 0.25rem; border: 1px solid var(--line); border-radius: 1rem;
  background: var(--card) }
section h2::before { counter-increment: step; content: counter(step); flex: none; width: 2rem; line-height: 2rem;
  border-radius: 50%; text-align: center; background: var(--ink); color: var(--paper) }
footer { padding: 0.5rem 1.25rem }
.button { display: block; margin: 1rem 0; padding: 0.875rem; border-radius: 0.75rem; text-align: center;
  font-weight: 600; text-decoration: none; background: var(--accent); color: var(--paper) }
details { border-bottom: 1px solid var(--line) }
summary { padding: 0.75rem 0; font-weight: 600; cursor: pointer }
ol { margin-top: 0; padding-left: 1.5rem }
li { margin-bottom: 0.5rem }
code { display: block; margin: 0.75rem 0 1rem; font: 600 1rem/1.6 ui-monospace, monospace; white-space: pre-line;
  overflow-wrap: anywhere }
`;
