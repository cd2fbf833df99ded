// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { sanitizeHtml } from './html.ts';

function clean(html, allowsRemote = false) {
  const host = document.createElement('template');
  host.content.append(sanitizeHtml(html, allowsRemote).content);
  return host.innerHTML;
}

test.each([
  ['4', '4'],
  ['<script>f()</script><style>*{color:red}</style>a', 'a'],
  ['<p onclick="f()" id="root" name="x" popover data-part="1" role="alert">a</p>', '<p>a</p>'],
  ['<p class="dialog-overlay">a</p>', '<p>a</p>'],
  ['<i class="latex app">x</i>', '<i class="latex">x</i>'],
  ['<form><input><button>a</button></form><dialog open>b</dialog>', 'ab'],
  ['<link rel="preload" href="//a.example"><meta http-equiv="refresh"><base href="/">', ''],
  ['<p style="position:fixed;z-index:9;color:red">a</p>', '<p style="color: red;">a</p>'],
  ['<p style="background-image:url(//a.example)">a</p>', '<p>a</p>'],
  [
    '<a href="javascript:f()">a</a><a href="tel:1">b</a><a href="/">c</a>',
    '<a>a</a><a>b</a><a>c</a>',
  ],
  ['<img src="data:image/png,x" srcset="//a.example 2x">', '<img src="data:image/png,x">'],
  ['<img src="sw.js">', '<img>'],
  ['<img src="//a.example">', '<img data-blocked="">'],
  ['<video poster="//a.example"></video>', '<video controls="" data-blocked=""></video>'],
  ['<iframe srcdoc="a" sandbox="allow-top-navigation"></iframe>', '<iframe sandbox=""></iframe>'],
  ['<table background="//a.example"></table>', '<table></table>'],
  [
    '<svg><image href="//a.example"/><rect fill="\\75rl(//a.example)"/></svg>',
    '<svg><rect></rect></svg>',
  ],
])('%s', (html, expected) => {
  expect(clean(html)).toBe(expected);
});

test('a link opens apart from the app', () => {
  expect(clean('<a href="https://a.example" target="_top">a</a>')).toBe(
    '<a href="https://a.example/" target="_blank" rel="noopener noreferrer">a</a>',
  );
});

test('with permission, images load and frames get a sandbox without an origin', () => {
  expect(clean('<img src="//a.example">', true)).toContain('src="https://a.example/"');
  expect(clean('<iframe src="//a.example"></iframe>', true)).toContain(
    'sandbox="allow-scripts allow-forms allow-presentation"',
  );
});

test('what was left out or held back is named', () => {
  const html = '<script></script><img src="//a.example" onerror="f()" style="top:0">';
  expect(sanitizeHtml(html, false)).toMatchObject({
    removed: ['<script>', 'onerror', 'top'],
    blockedHosts: ['a.example'],
  });
  expect(sanitizeHtml('<p>a</p>', false).removed).toEqual([]);
});

test.each([
  'border:1px solid red',
  'background:#eee',
  'background:linear-gradient(red, blue)',
  'list-style:square inside',
  'font:italic 12px serif;text-shadow:0 0 1px red;overflow:auto',
])('the harmless style %s is kept without a word', (style) => {
  const { content, removed } = sanitizeHtml(`<p style="${style}">a</p>`, false);
  expect(removed).toEqual([]);
  expect(content.firstChild.getAttribute('style')).toContain(style.split(':')[0]);
});
