// Makes the pages of docs/api from the model that API Extractor gives of an entry point.

const KIND_WORDS = {
  Function: 'Functions',
  Class: 'Classes',
  Variable: 'Constants',
  Interface: 'Types',
  TypeAlias: 'Types',
};

const codeOf = ({ excerptTokens }) =>
  excerptTokens
    .map(({ text }) => text)
    .join('')
    .replace(/\/\*\*.*?\*\/\s*/gs, '')
    .replace(/^export (declare )?/, '')
    .replace(/;?\s*$/, '');

const textOf = ({ docComment = '' }) =>
  docComment
    .replace(/^\/\*\*|\*\/\s*$/g, '')
    .replace(/^ *\* ?/gm, '')
    .replace(/@deprecated/g, '**Deprecated.**')
    .replace(/\\([{}@>])/g, '$1')
    .trim();

function membersOf({ members = [] }) {
  const rows = members.map((member) => {
    const code = codeOf(member)
      .replace(/^readonly /, '')
      .replace(/\s+/g, ' ');
    const text = textOf(member)
      .replace(/\s+/g, ' ')
      .replace(/^Constructs a new instance of .*/, '');
    return `- \`${code}\`${text && `: ${text}`}`;
  });
  return rows.join('\n');
}

/** The overloads of a function share a heading. */
function entryOf(name, declarations) {
  const parts = declarations.flatMap((one) => [`\`\`\`ts\n${codeOf(one)}\n\`\`\``, textOf(one), membersOf(one)]);
  return [`### ${name}`, ...parts].filter(Boolean).join('\n\n');
}

/** `declarations` are those of one entry point. */
export function sectionsOf(title, declarations) {
  return [...new Set(Object.values(KIND_WORDS))].flatMap((word) => {
    const own = declarations.filter(({ kind }) => KIND_WORDS[kind] === word);
    const names = [...new Set(own.map(({ name }) => name))];
    const entries = names.map((name) =>
      entryOf(
        name,
        own.filter((one) => one.name === name),
      ),
    );
    const links = names.map((name) => `[${name}](#${name.toLowerCase()})`).join(' · ');
    return names.length ? [`## ${word} of ${title}`, links, ...entries] : [];
  });
}

export const NOTICE = 'Made from the doc comments by `npm run api`.';

export function indexOf(manifests) {
  const rows = manifests.map(({ name, description }) => `- [${name}](${name.slice(5)}.md): ${description}`);
  return `# API reference\n\n${NOTICE}\n\n${rows.join('\n')}\n`;
}
