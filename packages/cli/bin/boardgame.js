#!/usr/bin/env node
// Package managers link a command only if its file exists, and in a workspace dist/ comes later.
import '../dist/bin.js';
