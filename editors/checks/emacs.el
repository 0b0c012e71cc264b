;;; Run by run.sh, in the project's folder.  -*- lexical-binding: t -*-
(require 'eglot)
(setq eglot-sync-connect t eglot-connect-timeout 120 jsonrpc-default-request-timeout 120)

(defun check (what actual expected)
  (unless (equal actual expected) (error "FAILED %s: %S" what actual))
  (message "ok %s" what))

(defun places (xrefs)
  (mapcar (lambda (xref)
            (let ((location (xref-item-location xref)))
              (format "%s:%d" (file-name-nondirectory (xref-location-group location)) (xref-location-line location))))
          xrefs))

;; Installing the package would do this.
(add-to-list 'auto-mode-alist '("\\.swift\\'" . swift-mode))
(find-file "Depot.swift")
(call-interactively #'eglot)
(search-forward "van.l")
(check "definition" (places (xref-backend-definitions 'eglot "load")) '("Vehicles.swift:10"))
(check "references" (places (xref-backend-references 'eglot "load")) '("Depot.swift:2" "Vehicles.swift:10"))
(backward-char)
(check "completion"
       (sort (mapcar #'substring-no-properties (all-completions "" (nth 2 (eglot-completion-at-point)))) #'string<)
       '("cargo" "load(weight: Int)" "self"))
(eglot-shutdown (eglot-current-server) nil 30)
