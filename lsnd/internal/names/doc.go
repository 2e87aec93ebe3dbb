// Package names matches the names that people type, of ports above all, and words
// names and numbers for messages. Readers and levers both use it. It reads no files.
package names
