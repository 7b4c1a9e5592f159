package files

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
)

// PacksFolder returns the folder of installed packs.
func PacksFolder() (string, error) {
	dir, err := locate("", userDataDir)
	if err != nil {
		return "", err
	}
	return filepath.Join(dir, "packs"), nil
}

// CacheFolder returns the folder of what can be made again.
func CacheFolder() (string, error) { return locate("cache", os.UserCacheDir) }

// ConfigFolder returns the folder of the user's settings and personal words.
func ConfigFolder() (string, error) { return locate("", os.UserConfigDir) }

func locate(inHome string, platform func() (string, error)) (string, error) {
	if dir := os.Getenv("VEATU_HOME"); dir != "" {
		return filepath.Join(dir, inHome), nil
	}
	dir, err := platform()
	if err != nil {
		return "", fmt.Errorf("no folder for Veatu's files (%w): set VEATU_HOME", err)
	}
	return filepath.Join(dir, "veatu"), nil
}

func userDataDir() (string, error) {
	if runtime.GOOS == "windows" || runtime.GOOS == "darwin" {
		return os.UserConfigDir()
	}
	if dir := os.Getenv("XDG_DATA_HOME"); filepath.IsAbs(dir) {
		return dir, nil
	}
	dir, err := os.UserHomeDir()
	return filepath.Join(dir, ".local", "share"), err
}
