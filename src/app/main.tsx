import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './shell/theme.css';
import './shell/base.css';
import { loadSource } from './editor/view.ts';
import { App } from './shell/App.tsx';

loadSource('first', '<ObojoboDraftDoc>\n  <Page><p>Hello</p></Page>\n</ObojoboDraftDoc>\n');

createRoot(document.body.appendChild(document.createElement('div'))).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
