package store

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"os"
)

// Key hashes the inputs of a result, and the code that makes it. The inputs have been checked, and hold no NaN.
func Key[T any](inputs T) string {
	encoded, err := json.Marshal(inputs)
	if err != nil {
		panic(err)
	}
	sum := sha256.Sum256(append(encoded, solverHash()...))
	return hex.EncodeToString(sum[:])
}

// Cached returns a stored value, or computes it and stores it if told to keep it. The
// empty Dir stores nothing, and asks for no key. A store that cannot be written to
// costs a warning, not the result.
func Cached[T any](d Dir, label string, keyFor func() string, compute func() (value *T, keep bool, err error)) (*T, error) {
	if d == "" {
		value, _, err := compute()
		return value, err
	}
	key := keyFor()
	var stored T
	data, found := d.Get(key)
	if found && json.Unmarshal(data, &stored) == nil {
		return &stored, nil
	}
	value, keep, err := compute()
	if !keep {
		return value, err
	}
	data, storeErr := json.Marshal(value)
	if storeErr == nil {
		storeErr = d.Put(key, label, data)
	}
	if storeErr != nil {
		fmt.Fprintln(os.Stderr, "warning: the result was not stored:", storeErr)
	}
	return value, err
}
