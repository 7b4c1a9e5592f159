;;; Opens files in their own modes with Eglot and applies a fix, printing what it marks.  -*- lexical-binding: t; -*-

(package-initialize)
(require 'eglot)
(require 'veatu)

(defun marked (label count)
  "Wait for COUNT diagnostics, print LABEL and their words, and return them."
  (let ((deadline (+ (float-time) 60)))
    (while (and (/= (length (flymake-diagnostics)) count) (< (float-time) deadline))
      (flymake-start)
      (accept-process-output nil 0.05)))
  (let ((found (seq-sort-by #'flymake-diagnostic-beg #'< (flymake-diagnostics))))
    (princ (format "%s: %s\n" label
                   (mapconcat (lambda (d) (buffer-substring (flymake-diagnostic-beg d) (flymake-diagnostic-end d)))
                              found " ")))
    found))

(defun visit (file &optional text)
  "Visit FILE, first writing TEXT to it, and start Eglot as \\[eglot] does."
  (when text
    (write-region text nil file))
  (find-file file)
  (let ((eglot-sync-connect 60))
    (call-interactively #'eglot))
  (princ (format "%s in %s\n" file major-mode)))

(veatu-setup-eglot)
(visit "lugu.md")
(let ((typo (car (marked "diagnostics" 2)))
      (last-nonmenu-event t)  ; or Eglot takes it for a click, and opens a menu
      (completing-read-function (lambda (&rest _) "Replace \"terre\" with \"tere\"")))
  (goto-char (flymake-diagnostic-beg typo))
  (eglot-code-actions (point) (flymake-diagnostic-end typo) nil t))
(eglot--signal-textDocument/didChange)  ; Emacs is never idle in batch mode
(marked "after a fix" 1)
(princ (concat "line: " (thing-at-point 'line t)))

;; The servers of the earlier buffers still run.
(visit "lugu.tex" "\\section{Suur maailmm}\\label{qzxw}\n\\[\nqzxw\n\\]\n")
(marked "diagnostics" 1)
(visit "NOTES" "<!-- -*- mode: gfm -*- -->\n[Suur](qzxw) maailmm.\n")
(marked "diagnostics" 1)

(write-region "((nil . ((eglot-workspace-configuration . (:veatu (:languages [\"lv\"]))))))" nil ".dir-locals.el")
(let ((enable-local-variables :all))
  (visit "lugu.txt" "pilsēta raamat\n")
  (marked "with settings" 1))
(eglot-shutdown-all)
