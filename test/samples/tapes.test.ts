import { describe, expect, test } from 'vitest';
import { bytesOfHex } from '#shared/hex.ts';
import { readBlock } from '#shared/recording/block.ts';
import { longitudinalParity, tracksIn } from '#shared/recording/character.ts';
import { eccOf } from '#shared/recording/gcr/ecc.ts';
import { cleanSignal } from '#shared/recording/signal.ts';
import { bcdOfEbcdic, ebcdicOfBcd } from '#shared/recording/translator.ts';
import { loadpoint } from '../support/program.ts';
import { samplePath, sampleText } from '../support/samples.ts';

const { images } = JSON.parse(sampleText('tapes/manifest.json'));
const vectors = JSON.parse(sampleText('recording-vectors.json'));
const encode = (hex, mode) => loadpoint(['tape', 'encode', hex, '--mode', mode, '--json']).json;
const words = (text) => text.split(' ').map((word) => parseInt(word, 16));

test.each(images)(
  '$file has the counts that other tools give',
  ({ file, format, blocks, tapeMarks, bytes, files, errorBlocks, dataSha256 }) => {
    expect(
      loadpoint(['tape', 'inspect', samplePath(`tapes/${file}`), '--hash', '--json']),
    ).toMatchObject({
      status: 0,
      json: { format, blocks, tapeMarks, bytes, files, errorBlocks, dataSha256, damage: null },
    });
  },
);

describe('the recording vectors', () => {
  const real = vectors.nrzi_real;

  test.each([real, ...vectors.nrzi_computed.vectors])(
    'NRZI gives CRC $crc and LRC $lrc',
    ({ data_hex, characters = '', crc, lrc }) => {
      const encoded = encode(data_hex, 'nrzi');
      expect(encoded).toMatchObject({ crc, lrc });
      expect(encoded.rows.join(' ').slice(0, characters.length)).toBe(characters);
    },
  );

  test.each(vectors.nrzi_track_in_error.vectors)(
    'NRZI finds and corrects track $bit_in_error',
    ({ read_characters_with_crc, bit_in_error }) => {
      const read = words(read_characters_with_crc);
      const lrc = longitudinalParity(Uint16Array.from(words(`${real.characters} ${real.crc}`)));
      const signal = cleanSignal(
        Uint16Array.of(...read.slice(0, -1), 0, 0, 0, read.at(-1), 0, 0, 0, lrc),
      );
      const { tracks } = readBlock(signal, 'nrzi');
      expect(tracksIn(tracks)).toEqual([bit_in_error]);
      expect(readBlock(signal, 'nrzi', { trackInError: tracks })).toMatchObject({
        data: bytesOfHex(real.data_hex),
        dataCheck: false,
      });
    },
  );

  test('GCR stores the known-good block row for row', () => {
    const { groups } = vectors.gcr_groups;
    const { rows } = encode(groups.map(({ data_hex }) => data_hex).join(''), 'gcr');
    expect(rows.slice(85, 85 + groups.length * 10).join(' ')).toBe(
      groups.map(({ storage_rows }) => storage_rows).join(' '),
    );
  });

  test('the ECC matches the check matrix', () => {
    const all = [...vectors.gcr_ecc_unit.vectors, ...vectors.gcr_groups.groups];
    expect(all.map(({ data_hex }) => eccOf(bytesOfHex(data_hex)))).toEqual(
      all.map(({ ecc_hex }) => parseInt(ecc_hex, 16)),
    );
  });

  test('the translator matches the table, both ways', () => {
    const table = bytesOfHex(vectors.bcd_to_ebcdic.hex);
    expect(table.map((_, code) => ebcdicOfBcd(code))).toEqual(table);
    expect(table.map(bcdOfEbcdic)).toEqual(table.map((_, code) => code));
  });
});
