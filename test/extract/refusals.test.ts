import { expect, test } from 'vitest';
import { readDocument } from '../../knowledge/extract/read.js';
import { makeDocx, makePdf, makeZip, word } from '../support/documents.js';

const docx = makeDocx([word.paragraph('Hello there. '.repeat(100))]);
const oldOffice = Buffer.from('d0cf11e0a1b11ae1', 'hex');

/** The DOCX with another unpacked size in the archive's index. */
function statingSize(bytes) {
  const copy = Buffer.from(docx);
  copy.writeUInt32LE(bytes, copy.lastIndexOf('PK\x01\x02') + 24);
  return copy;
}

test.each([
  ['blank.txt', '\ufeff \r\n', 'FILE_EMPTY', 'empty'],
  ['commas.csv', ',,\n,,\n', 'FILE_EMPTY', 'empty'],
  ['blank.docx', makeDocx([word.paragraph('')]), 'FILE_EMPTY', 'empty'],
  ['blank.pdf', makePdf([[]]), 'FILE_EMPTY', 'empty'],
  ['scan.pdf', makePdf(['scan']), 'FILE_SCANNED', 'OCR'],
  ['locked.pdf', makePdf([['Hello']], { locked: true }), 'FILE_PROTECTED', 'password'],
  ['locked.xlsx', Buffer.concat([oldOffice, Buffer.from('EncryptedPackage', 'utf16le')]), 'FILE_PROTECTED', 'password'],
  ['cut.pdf', makePdf([['Hello']]).subarray(0, 100), 'FILE_BROKEN', 'cut short'],
  ['cut.docx', docx.subarray(0, 500), 'FILE_BROKEN', 'cut short'],
  ['understated.docx', statingSize(100), 'FILE_BROKEN', 'corrupt'],
  ['error-page.pdf', 'Access denied', 'FILE_BROKEN', 'not PDF'],
  ['quote.csv', 'a,b\n1,2\n3,"open\n4,5\n', 'FILE_BROKEN', 'row 3'],
  ['comma.json', '{\n"a": 1\n"b": 2}', 'FILE_BROKEN', 'line 3'],
  ['old.doc', oldOffice, 'FILE_UNSUPPORTED', 'old Office format'],
  ['photo.pdf', Buffer.from('89504e470d0a1a0a', 'hex'), 'FILE_UNSUPPORTED', 'an image'],
  ['archive.docx', makeZip({ 'a.txt': 'a' }), 'FILE_UNSUPPORTED', 'ZIP archive'],
  ['program', Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), 'FILE_UNSUPPORTED', 'binary'],
  ['huge.docx', statingSize(201 * 2 ** 20), 'FILE_TOO_LARGE', 'unpacks to more than the limit of 200 MB'],
  ['long.pdf', makePdf(Array(2001).fill([])), 'FILE_TOO_LARGE', '2,000 pages'],
  ['wide.csv', 'a,'.repeat(1001), 'FILE_TOO_LARGE', '1,000 columns'],
  ['deep.json', '['.repeat(201), 'FILE_TOO_LARGE', 'nested'],
  ['deep.html', '<div>'.repeat(201), 'FILE_TOO_LARGE', 'nested'],
  ['deep.md', `${'>'.repeat(300)} a`, 'FILE_TOO_LARGE', 'nested'],
  ['deep.docx', makeDocx(['<w:sdt>'.repeat(201)]), 'FILE_TOO_LARGE', 'nested'],
])('%s is refused with its cause', async (name, content, code, cause) => {
  const refusal = { code, message: expect.stringContaining(cause) };
  await expect(readDocument(name, Buffer.from(content))).rejects.toMatchObject(refusal);
});
