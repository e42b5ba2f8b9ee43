import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { readImage, writeImage } from '@postern/formats';
import { add, perAxis, scale } from '@postern/kernel/internal';
import { describe, expect, it } from 'vitest';
import { postern } from './support/command.js';
import { writeCtSeries } from './support/dicom.js';
import { DIRECTIONS, voxelAt, voxelCentreMm } from './support/images.js';
import { scratchFolder } from './support/scratch.js';
import { beam, simulate } from './support/simulate.js';

const scratch = scratchFolder();
const rangeTable = scratch.write('ranges.txt', '2\n-1000 -1 G4_Galactic\n0 100 G4_WATER\n');
const EXTENSIONS = { MetaImage: '.mhd', NIfTI: '.nii.gz', DICOM: '.dcm' };
const WATER_VOXEL = 1 + 6 * (3 + 5 * 2);
let made = 0;

/** Vacuum, but for one voxel of water that no turn or flip of the grid leaves in its place. */
function ctOf(axes, changes = {}) {
  const geometry = {
    resolution: [6, 5, 7],
    spacingMm: [1.03516, 2.5, 3],
    originMm: [250, -71.25, 100],
    axes,
    ...changes,
  };
  const values = new Int16Array(geometry.resolution.reduce((a, b) => a * b)).fill(-1000);
  values[WATER_VOXEL] = 0;
  return { geometry, values };
}

function saved(ct, extension) {
  const name = scratch.path(`ct${made++}`);
  return extension === '.dcm' ? writeCtSeries(name, ct)[0] : writeImage(name + extension, ct)[0];
}

/** With the isocentre at zero, the world's coordinates are the patient's. */
function irradiate(image, actor, targetMm = [0, 0, 0], parts = {}) {
  return simulate(
    {
      volumes: [{ name: 'ct', shape: { type: 'image', image, rangeTable, isocentreMm: [0, 0, 0] } }],
      sources: [beam('e-', 0.05, add(targetMm, [0, 0, -100]))],
      actors: [{ type: 'DoseActor', name: 'dose', attachTo: 'ct', ...actor }],
      ...parts,
    },
    5,
  );
}

/** The dose of a beam aimed at the water, as it is read from a file in the format of the CT. */
async function doseOn(ct, extension, options) {
  const save = scratch.path(`dose${extension}`);
  const { images } = await irradiate(saved(ct, extension), { save, options }, voxelCentreMm(ct.geometry, WATER_VOXEL));
  const [[path, image]] = Object.entries(images);
  expect(path).toBe(scratch.path(`dose-Dose${extension}`));
  return readImage(writeImage(path, image)[0]);
}

const hottestVoxel = ({ values }) => values.indexOf(Math.max(...values));
const near = (vector) => vector.map((each) => expect.closeTo(each, 4));

describe.each(Object.entries(EXTENSIONS))('a CT in %s', (_, extension) => {
  it.each(['prone', 'flipped', 'oblique'])('that is %s has its dose where its water is', async (name) => {
    const ct = ctOf(DIRECTIONS[name]);
    const dose = await doseOn(ct, extension, { voxelSizeMm: [1.03516, 2.5, 3] });
    expect(dose.geometry.resolution).toEqual([6, 5, 7]);
    expect(voxelCentreMm(dose.geometry, hottestVoxel(dose))).toEqual(near(voxelCentreMm(ct.geometry, WATER_VOXEL)));
  });

  it('keeps all of its 512 columns when its own voxel size is asked for', async () => {
    const ct = ctOf(DIRECTIONS.prone, { resolution: [512, 2, 2], spacingMm: [530 / 512, 2.5, 3] });
    const { geometry } = await doseOn(ct, extension, { voxelSizeMm: [1.03516, 2.5, 3] });
    expect(geometry).toMatchObject({
      resolution: [512, 2, 2],
      spacingMm: [530 / 512, 2.5, 3],
      originMm: [250, -71.25, 100],
    });
  });

  it('shares its corner with a coarser grid when prone', async () => {
    const ct = ctOf(DIRECTIONS.prone, { resolution: [512, 2, 2], spacingMm: [0.97656, 2.5, 3], originMm: [250, 0, 0] });
    const dose = await doseOn(ct, extension, { resolution: [241, 1, 2] });
    const cornerMm = ({ originMm, spacingMm }) =>
      add(
        originMm,
        scale(
          perAxis((axis) => spacingMm[axis] * [1, 1, -1][axis]),
          0.5,
        ),
      );
    expect(dose.geometry.spacingMm[0]).toBeCloseTo(2.07469, 4);
    expect(dose.geometry.originMm[0]).toBeCloseTo(249.45, 2);
    expect(cornerMm(dose.geometry)).toEqual(near(cornerMm(ct.geometry)));
    expect(hottestVoxel(dose)).toBe(voxelAt(dose.geometry, voxelCentreMm(ct.geometry, WATER_VOXEL)));
  });

  it('passes its anatomical orientation on to a MetaImage dose', async () => {
    const image = saved(ctOf(DIRECTIONS.prone, { anatomicalOrientation: 'LPI' }), extension);
    const [[path, dose]] = Object.entries((await irradiate(image, { save: scratch.path('o.mhd') })).images);
    expect(readFileSync(writeImage(path, dose)[0], 'utf8')).toContain('AnatomicalOrientation = LPI\n');
  });
});

describe('outputs', () => {
  const ct = ctOf(DIRECTIONS.prone);

  it('of a macro that saves DICOM are an RTDOSE on its CT, and MetaImages of what is not a dose', () => {
    writeCtSeries(scratch.path('series'), ct);
    const waterMm = voxelCentreMm(ct.geometry, WATER_VOXEL);
    const macro = `${['X', 'Y', 'Z'].map((axis) => `/gate/world/geometry/set${axis}Length 1 m`).join('\n')}
      /gate/world/setMaterial G4_Galactic
      /gate/world/daughters/name ct
      /gate/world/daughters/insert ImageNestedParametrisedVolume
      /gate/ct/geometry/setImage series
      /gate/ct/geometry/setRangeToMaterialFile ranges.txt
      /gate/ct/geometry/TranslateTheImageAtThisIsoCenter ${waterMm.join(' ')} mm
      /gate/physics/addPhysicsList emstandard_opt3
      /gate/actor/addActor DoseActor dose
      /gate/actor/dose/attachTo ct
      /gate/actor/dose/save out/d.dcm
      /gate/actor/dose/setResolution 6 5 7
      /gate/actor/dose/enableEdep true
      /gate/actor/dose/enableUncertaintyDose true
      /gate/run/initialize
      /gate/source/addSource beam gps
      /gate/source/beam/gps/particle e-
      /gate/source/beam/gps/ene/mono 50 keV
      /gate/source/beam/gps/pos/centre 0 0 -10 cm
      /gate/source/beam/gps/direction 0 0 1
      /gate/application/setTotalNumberOfPrimaries 20
      /gate/application/start`;
    const { status, stderr } = postern(scratch.path('.'), 'run', scratch.write('main.mac', macro), '--threads', '1');
    expect(status, stderr).toBe(0);
    expect(
      readdirSync(scratch.path('out'))
        .filter((name) => !/postern|provenance/.test(name))
        .sort(),
    ).toEqual(['d-Dose-Squared.mha', 'd-Dose-Uncertainty.mha', 'd-Dose.dcm', 'd-Edep.mha']);
    const [dose, edep] = ['d-Dose.dcm', 'd-Edep.mha'].map((name) => readImage(scratch.path(`out/${name}`)));
    expect(dose.geometry.dicomIdentity).toMatchObject({ PatientID: 'PHANTOM-1', FrameOfReferenceUID: '2.25.103' });
    expect(voxelCentreMm(dose.geometry, hottestVoxel(dose))).toEqual(near(waterMm));
    const grayPerMeV = 1.602176634e-13 / (1.03516 * 2.5 * 3 * 1e-6);
    expect(dose.values[WATER_VOXEL] / (edep.values[WATER_VOXEL] * grayPerMeV)).toBeCloseTo(1, 6);
  });

  it('cannot be DICOM on another CT', async () => {
    await expect(irradiate(saved(ct, '.mhd'), { save: 'd.dcm' })).rejects.toMatchObject({
      message: expect.stringContaining('DICOM CT'),
      pointer: '/actors/0/save',
    });
  });

  it('overwrite no file of an input image, by whatever path', async () => {
    const overwriting = /would overwrite .*, an input/;
    const [header] = writeImage(scratch.path('in/x-Dose.mhd'), ct);
    const renamed = scratch.write('in/ct.mhd', readFileSync(header));
    symlinkSync(scratch.path('in'), scratch.path('link'), 'junction');
    await expect(irradiate(renamed, { save: scratch.path('link/x.mhd') })).rejects.toThrow(overwriting);

    const slices = writeCtSeries(scratch.path('slices'), ct);
    const creating = { create: (setup) => (setup.imageFile('', 'Gy'), {}), attachTo: 'ct' };
    const volumes = [{ name: 'ct', shape: { type: 'image', image: slices[0], rangeTable } }];
    const parts = { volumes, sources: [beam('e-', 1)], acquisition: { primaries: 2, timeStopNs: 2, timeSliceNs: 1 } };
    await expect(simulate(parts, 2, [{ ...creating, save: slices[3] }])).rejects.toThrow(overwriting);
    const eachRun = { ...creating, save: scratch.path('slices/a.dcm'), overwriteFiles: false };
    await expect(simulate(parts, 2, [eachRun])).rejects.toThrow(/would overwrite .*a_1\.dcm, an input/);
  });

  it('that their format cannot hold are kept as MetaImage, with a warning', async () => {
    const options = { resolution: [1, 1, 40000] };
    const { images, warnings } = await irradiate(saved(ct, '.mhd'), { save: 'long.hdr', options });
    expect(Object.keys(images)).toEqual(['long-Dose.hdr.mha']);
    expect(warnings).toContainEqual(expect.stringMatching(/long-Dose.hdr.mha instead.*32767/));
  });

  it("come with the warnings of the CT's header", async () => {
    const bytes = readFileSync(saved(ct, '.nii')).fill(0, 252, 256);
    const { warnings } = await irradiate(scratch.write('bare.nii', bytes), { save: 'd.mhd' });
    expect(warnings).toContainEqual(expect.stringContaining('neither a qform nor an sform'));
  });
});
