// Package save writes output so that it harms no input and no earlier work. Its rules,
// which docs/results.md gives for users, are these:
//
//   - A file is replaced or removed only if Linerlab wrote it, nobody has edited it, and
//     the output was not made from it. A hidden manifest in each folder has the files' hashes.
//   - A folder holds one run. A new run takes the place of all the old one's files.
//   - What another Maker wrote is first copied beside the folder.
//   - An interrupted run never replaces a finished one.
//   - Work that cannot go where it was sent is kept beside that place.
//
// Describe the output as a Batch. Call its Check before long work, and its Write after.
//
// Files that a Batch does not name and the manifest does not list are left alone, so
// other output, such as Slurm's job files, may share the folder.
package save
