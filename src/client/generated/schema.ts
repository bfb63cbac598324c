// Generated from the routes by "npm run openapi". Do not edit it by hand.

export interface paths {
    "/api/v1/tickets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tickets
         * @description A ticket must match every filter. Repeat a list parameter, or put commas in it.
         */
        get: operations["listTickets"];
        put?: never;
        /**
         * Open a ticket
         * @description The caller becomes its requester. The priority is medium unless given.
         */
        post: operations["createTicket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * List tickets, with the filter as a body
         * @description Keeps search terms out of URLs and proxy logs, and allows a tag with a comma in it.
         */
        post: operations["searchTickets"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export tickets as CSV
         * @description Every ticket that matches the list's filters, in the list's order.
         */
        get: operations["exportTickets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count tickets
         * @description Counts the tickets that the caller can see.
         */
        get: operations["getSummary"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See whether anything has changed
         * @description Gives a mark for each part of the desk. Poll this, and read a part again when its mark differs from the last.
         */
        get: operations["getChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/bulk": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Open up to 100 tickets
         * @description Each bad item becomes a warning, and the rest are created. With strict handling it is all or nothing. The limit of 1 MiB holds here too, and 100 items of the greatest length are over it: send those in several requests.
         */
        post: operations["createTickets"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a ticket
         * @description Its `actions` say what you may do with it now.
         */
        get: operations["getTicket"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Edit a ticket
         * @description An absent field stays, and null clears `dueAt`. A requester may change only the title and the description.
         */
        patch: operations["editTicket"];
        trace?: never;
    };
    "/api/v1/tickets/{id}/assign": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Assign a ticket
         * @description To someone on the roster, or with null to nobody. For agents.
         */
        post: operations["assignTicket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/start": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start work on a ticket
         * @description Moves it from open or waiting to in_progress. A note is kept as a public comment.
         */
        post: operations["startTicket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/wait": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put a ticket on hold
         * @description Moves it from open or in_progress to waiting. A note is kept as a public comment.
         */
        post: operations["waitTicket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Resolve a ticket
         * @description Moves it from open or in_progress or waiting to resolved. A note is kept as a public comment.
         */
        post: operations["resolveTicket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/reopen": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reopen a resolved ticket
         * @description Moves it from resolved to open. A note is kept as a public comment.
         */
        post: operations["reopenTicket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a resolved ticket
         * @description Moves it from resolved to closed. A note is kept as a public comment.
         */
        post: operations["closeTicket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/dismiss": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a ticket without working on it
         * @description Moves it from open to closed. A note is kept as a public comment.
         */
        post: operations["dismissTicket"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/status": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set a ticket's status
         * @deprecated
         * @description Runs the command that leads to the status. It cannot dismiss, which needs a note.
         *
         *     PUT /api/v1/tickets/{id}/status is deprecated. Use the commands: POST /api/v1/tickets/{id}/start, wait, resolve, reopen, close or dismiss.
         */
        put: operations["setTicketStatus"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a ticket's comments
         * @description Oldest first.
         */
        get: operations["listComments"];
        put?: never;
        /**
         * Comment on a ticket
         * @description Only an agent may write an internal note. `If-Match` means the ticket's version, which stays as it is.
         */
        post: operations["addComment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/comments/{commentId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a comment
         * @description To a requester, an internal note does not exist.
         */
        get: operations["getComment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a ticket's history
         * @description Who changed what, with the old and the new value. Oldest first.
         */
        get: operations["listTicketEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/attachments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a ticket's files
         * @description Oldest first.
         */
        get: operations["listAttachments"];
        put?: never;
        /**
         * Attach a file to a ticket
         * @description Up to 10 MiB. `If-Match` means the ticket's version, which stays as it is.
         */
        post: operations["addAttachment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tickets/{id}/attachments/{attachmentId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a file
         * @description A browser saves it, and never shows it as a page.
         */
        get: operations["getAttachment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agents": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the roster
         * @description In order of id.
         *
         *     Needs a token with the role `agent`.
         */
        get: operations["listAgents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agents/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an agent
         * @description Letter case matters in the id.
         *
         *     Needs a token with the role `agent`.
         */
        get: operations["getAgent"];
        /**
         * Add or update an agent
         * @description A new name shows on their unresolved tickets. The roster grants no role: the token does.
         *
         *     Needs a token with the role `admin`.
         */
        put: operations["saveAgent"];
        post?: never;
        /**
         * Take an agent off the roster
         * @description Their unresolved tickets lose their assignee. Resolved and closed ones keep the name.
         *
         *     Needs a token with the role `admin`.
         */
        delete: operations["removeAgent"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/notices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List notices
         * @description Newest first, with those that have ended.
         *
         *     Needs a token with the role `admin`.
         */
        get: operations["listNotices"];
        put?: never;
        /**
         * Announce maintenance or retirement
         * @description Until it ends or is deleted, every API response carries it. Other instances follow within 5 seconds.
         *
         *     Needs a token with the role `admin`.
         */
        post: operations["postNotice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/notices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a notice
         * @description Also one that has ended.
         *
         *     Needs a token with the role `admin`.
         */
        get: operations["getNotice"];
        put?: never;
        post?: never;
        /**
         * Withdraw a notice
         * @description It leaves the responses and the feed.
         *
         *     Needs a token with the role `admin`.
         */
        delete: operations["removeNotice"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhook-deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List failed deliveries
         * @description Newest first. A delivery is listed from its first failure until it succeeds, or for 30 days after its last.
         *
         *     Needs a token with the role `admin`.
         */
        get: operations["listFailedDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/webhook-deliveries/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Retry a delivery now
         * @description Queues one more attempt, under the same `webhook-id`, also after the service has given up.
         *
         *     Needs a token with the role `admin`.
         */
        post: operations["retryDelivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See who you are signed in as
         * @description Shows what the service reads from your token. Use it to check the roles claim.
         */
        get: operations["getCaller"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/failed-jobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List jobs that gave up
         * @description Newest first. Each is listed until it is retried, or for 30 days.
         *
         *     Needs a token with the role `admin`.
         */
        get: operations["listFailedJobs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/failed-jobs/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Retry a job now
         * @description Queues it again, under the same id and with all its attempts.
         *
         *     Needs a token with the role `admin`.
         */
        post: operations["retryJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List versions and deprecations
         * @description The versions that are served, the deprecated operations, and the dates when things end.
         */
        get: operations["listVersions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/changelog.atom": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow notices and deprecations
         * @description An Atom feed of deprecations, warnings that become rules, and the latest notices, newest first.
         */
        get: operations["getChangelog"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/problems": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List every error and warning code
         * @description JSON, or a page when `Accept` prefers HTML.
         */
        get: operations["listCodes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/problems/{code}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Explain one code
         * @description Where the `type` of a problem or a warning leads. JSON, or a page when `Accept` prefers HTML.
         */
        get: operations["getCode"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the process runs
         * @description Does not touch the store: restarting the process would not bring that back.
         */
        get: operations["checkLiveness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/health/ready": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check that the instance can take requests
         * @description Answers 503 while the store is down, and once the process has been told to stop.
         */
        get: operations["checkReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @description The token is genuine, but its time is up. */
        AuthTokenExpiredProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "auth.token_expired";
            /** @enum {integer} */
            status: 401;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description What all problems have in common (RFC 9457). */
        Problem: {
            /**
             * Format: uri
             * @description Opens the page that explains this code.
             */
            type: string;
            /** @description The same for every occurrence of the code. */
            title: string;
            /** @description What happened this time, and what to do next. */
            detail: string;
            /** @description What programs branch on. A later release may add codes. */
            code: string;
            /** Format: date-time */
            dateTime: string;
            links?: components["schemas"]["Links"];
            thirdParty?: components["schemas"]["ThirdParty"];
            /** @description Whether the condition holds now, where that is tracked. */
            active?: boolean;
            status: number;
            /** @description The request's path. */
            instance: string;
            /** @description The kind of failure, for callers who do not know the code. */
            errorType: string;
            /** @enum {string} */
            severity: "error";
            traceId: string;
            /** @description The reference to quote when asking for help. */
            correlationId: string;
            /** @description The body field, as a JSON Pointer in fragment form. */
            pointer?: string;
            /** @description The path or query parameter. */
            parameter?: string;
            errors?: components["schemas"]["FieldError"][];
        };
        Links: {
            /** Format: uri */
            documentation?: string;
            /** Format: uri */
            portal?: string;
            /**
             * Format: uri
             * @description A related resource.
             */
            api?: string;
        };
        /** @description Which other system had a part in it, and its answer if it gave one. */
        ThirdParty: {
            provider: string;
            code?: string;
            message?: string;
        };
        /** @description One invalid input. */
        FieldError: {
            /** @enum {string} */
            code: "required" | "wrong_type" | "too_short" | "too_long" | "out_of_range" | "bad_format" | "bad_text" | "not_allowed" | "unknown";
            detail: string;
            /** @description The body field, as a JSON Pointer in fragment form. */
            pointer?: string;
            /** @description The path or query parameter. */
            parameter?: string;
            header?: string;
        };
        AnyWarning: components["schemas"]["AgentTicketsUnassignedWarning"] | components["schemas"]["AgentUnavailableWarning"] | components["schemas"]["ApiDeprecatedWarning"] | components["schemas"]["NoticeAlreadyEndedWarning"] | components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestNoChangeWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceDegradedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["TicketBulkItemRejectedWarning"] | components["schemas"]["TicketCommentOnClosedWarning"] | components["schemas"]["TicketDueDateInPastWarning"] | components["schemas"]["TicketPossibleDuplicateWarning"] | components["schemas"]["TicketResolvedWithoutReplyWarning"] | components["schemas"]["TicketStartedUnassignedWarning"] | components["schemas"]["WebhookFailingWarning"];
        /** @description The agent who left the roster still had unresolved tickets. */
        AgentTicketsUnassignedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "agent.tickets_unassigned";
            meta: {
                /** @description How many tickets were unassigned. */
                count: number;
            };
        };
        /** @description What all warnings have in common. */
        Warning: {
            /**
             * Format: uri
             * @description Opens the page that explains this code.
             */
            type: string;
            /** @description The same for every occurrence of the code. */
            title: string;
            /** @description What happened this time, and what to do next. */
            detail: string;
            /** @description What programs branch on. A later release may add codes. */
            code: string;
            /** Format: date-time */
            dateTime: string;
            links?: components["schemas"]["Links"];
            thirdParty?: components["schemas"]["ThirdParty"];
            /** @description Whether the condition holds now, where that is tracked. */
            active?: boolean;
            /** @enum {string} */
            severity: "warning" | "info";
            /** @description On a warning that the request caused. Send it in `Acknowledge-Warnings` to save anyway. */
            key?: string;
            /**
             * Format: date-time
             * @description From this time on, the warning refuses the write.
             */
            enforcedFrom?: string;
            /** @description The body field, as a JSON Pointer in fragment form. */
            pointer?: string;
            /** @description The path or query parameter. */
            parameter?: string;
        };
        /** @description The roster marks the assignee as unavailable. */
        AgentUnavailableWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "agent.unavailable";
        };
        /** @description The operation still works, but has a successor. `Sunset`, if sent, says when it ends. */
        ApiDeprecatedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "api.deprecated";
            meta: {
                /** @description When it was deprecated. */
                since: string;
                /** @description When it may stop working, or null. */
                sunset: string | null;
            };
        };
        /** @description The notice ends in the past, so no response will carry it. */
        NoticeAlreadyEndedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "notice.already_ended";
        };
        /** @description The request asked for more items than one page holds. */
        RequestLimitCappedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "request.limit_capped";
            meta: {
                /** @description The limit that was sent. */
                requested: number;
                /** @description The limit that was used. */
                maximum: number;
            };
        };
        /** @description The resource was already as the request asked, so nothing was written. */
        RequestNoChangeWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "request.no_change";
        };
        /** @description A body field, or a query parameter of a read, is not one that the operation knows. */
        RequestUnknownFieldWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "request.unknown_field";
            meta: {
                /** @description The known name that is most like it, or null. */
                nearest: string | null;
            };
        };
        /** @description The request caused more than 100 warnings. This one stands in the last place. */
        RequestWarningsOmittedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "request.warnings_omitted";
        };
        /** @description The request was served, but a supporting part of the service is not working. */
        ServiceDegradedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "service.degraded";
        };
        /** @description The operators have announced maintenance. `active` is true once it has started. */
        ServiceMaintenanceWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "service.maintenance";
            meta: {
                /** @description The notice's id. */
                noticeId: string;
                /** @description When it starts. */
                startsAt: string;
                /** @description When it ends, or null. */
                endsAt: string | null;
            };
        };
        /** @description The service will stop. `active` is true once the announced date has passed. */
        ServiceRetirementWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "service.retirement";
            meta: {
                /** @description The notice's id. */
                noticeId: string;
                /** @description When it starts. */
                startsAt: string;
                /** @description When it ends, or null. */
                endsAt: string | null;
            };
        };
        /** @description One item of a bulk request is not valid, so no ticket was made from it. */
        TicketBulkItemRejectedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "ticket.bulk_item_rejected";
            meta: {
                /** @description The item's position in `items`, from 0. */
                index: number;
                /** @description Its first 20 faults, in the form of the `errors` of a problem. */
                errors: {
                    code: string;
                    detail: string;
                    pointer: string;
                }[];
            };
        };
        /** @description The ticket is closed, so nobody is likely to read the comment. */
        TicketCommentOnClosedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "ticket.comment_on_closed";
        };
        /** @description The due date that was set has already passed. */
        TicketDueDateInPastWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "ticket.due_date_in_past";
        };
        /** @description An unresolved ticket that the caller can see has this title, or nearly so. */
        TicketPossibleDuplicateWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "ticket.possible_duplicate";
            meta: {
                /** @description The other ticket's id. */
                ticketId: string;
                /** @description The other ticket's number. */
                number: number;
            };
        };
        /** @description No agent has written a public comment, so the requester cannot see what was done. */
        TicketResolvedWithoutReplyWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "ticket.resolved_without_reply";
        };
        /** @description Work on the ticket has started, but nobody is responsible for it. */
        TicketStartedUnassignedWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "ticket.started_unassigned";
        };
        /** @description The latest delivery to a receiver failed. Only admins are told. */
        WebhookFailingWarning: components["schemas"]["Warning"] & {
            /** @enum {string} */
            code: "webhook.failing";
        };
        /** @description The request has no bearer token, or one that this service does not accept. */
        AuthUnauthenticatedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "auth.unauthenticated";
            /** @enum {integer} */
            status: 401;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The caller has used up its requests for this minute. */
        RateLimitExceededProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "rate_limit.exceeded";
            /** @enum {integer} */
            status: 429;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The URL and the headers together are over the service's limit, which is 64 KiB by default. */
        RequestHeadersTooLargeProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.headers_too_large";
            /** @enum {integer} */
            status: 431;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description At least one body field, parameter or header breaks a rule. */
        RequestInvalidProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.invalid";
            /** @enum {integer} */
            status: 400;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description Something that the service needs is down or too slow. A write may still have been kept. */
        ServiceUnavailableProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "service.unavailable";
            /** @enum {integer} */
            status: 503;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The service met a fault that it has no better name for, and has logged it. */
        ServiceUnexpectedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "service.unexpected";
            /** @enum {integer} */
            status: 500;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The body is no valid JSON, form or text, or the request is no valid HTTP. */
        RequestMalformedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.malformed";
            /** @enum {integer} */
            status: 400;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The headers took over 5 seconds to arrive, or the body over 10 for each MiB of its limit. */
        RequestTimeoutProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.timeout";
            /** @enum {integer} */
            status: 408;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The body is over the operation's limit, which for JSON is 1 MiB and 32 levels of nesting, and for a form 1,000 parts. */
        RequestTooLargeProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.too_large";
            /** @enum {integer} */
            status: 413;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The operation takes another media type, or the body is compressed or in an unknown charset. */
        RequestUnsupportedMediaTypeProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.unsupported_media_type";
            /** @enum {integer} */
            status: 415;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description An earlier request with this `Idempotency-Key` has not finished. */
        IdempotencyInProgressProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "idempotency.in_progress";
            /** @enum {integer} */
            status: 409;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description In the last 24 hours this caller sent the key with another method, path, body or declared header. */
        IdempotencyKeyReusedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "idempotency.key_reused";
            /** @enum {integer} */
            status: 422;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description Nothing was kept. The request was strict and caused a warning that it did not acknowledge, or it caused one whose `enforcedFrom` has passed. */
        RequestWarningsRejectedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.warnings_rejected";
            /** @enum {integer} */
            status: 422;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description `If-Match`, `If-None-Match` or `If-Unmodified-Since` does not hold, or the operation cannot check it. */
        RequestPreconditionFailedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.precondition_failed";
            /** @enum {integer} */
            status: 412;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description No ticket has this id, or it belongs to someone else and the caller is no agent. */
        TicketNotFoundProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "ticket.not_found";
            /** @enum {integer} */
            status: 404;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The caller is signed in, but lacks the role that this needs. */
        AuthForbiddenProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "auth.forbidden";
            /** @enum {integer} */
            status: 403;
            warnings?: components["schemas"]["AnyWarning"][];
            meta: {
                /** @description The role that would allow it, or null if none would. */
                role: string | null;
            };
        };
        /** @description A closed ticket is a record: it cannot be edited or assigned, and takes no files. */
        TicketClosedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "ticket.closed";
            /** @enum {integer} */
            status: 409;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The version in `If-Match` is not the current one: someone else changed the resource. */
        RequestVersionMismatchProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.version_mismatch";
            /** @enum {integer} */
            status: 412;
            warnings?: components["schemas"]["AnyWarning"][];
            meta: {
                /** @description The version that is stored now. */
                currentVersion: number;
            };
        };
        /** @description The command does not apply to a ticket in this status. */
        TicketInvalidTransitionProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "ticket.invalid_transition";
            /** @enum {integer} */
            status: 409;
            warnings?: components["schemas"]["AnyWarning"][];
            meta: {
                /** @description The status that the ticket is in. */
                from: components["schemas"]["TicketStatus"];
                /** @description The commands that apply in that status. */
                allowed: string[];
            };
        };
        /** @description The ticket has no comment with this id that the caller may see. */
        TicketCommentNotFoundProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "ticket.comment_not_found";
            /** @enum {integer} */
            status: 404;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The ticket has no file with this id. */
        TicketAttachmentNotFoundProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "ticket.attachment_not_found";
            /** @enum {integer} */
            status: 404;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description Nobody on the roster has this id. */
        AgentNotFoundProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "agent.not_found";
            /** @enum {integer} */
            status: 404;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description Something else refers to the resource, so it was not deleted. */
        RequestStillInUseProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "request.still_in_use";
            /** @enum {integer} */
            status: 409;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description No notice has this id. It may have been deleted. */
        NoticeNotFoundProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "notice.not_found";
            /** @enum {integer} */
            status: 404;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The delivery is for a URL that is no longer in `WEBHOOK_URLS`. */
        WebhookReceiverRemovedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "webhook.receiver_removed";
            /** @enum {integer} */
            status: 409;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description No failed delivery has this id. It may have gone through in the meantime. */
        WebhookDeliveryNotFoundProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "webhook.delivery_not_found";
            /** @enum {integer} */
            status: 404;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description No job that gave up has this id. Someone may have retried it already. */
        JobNotFoundProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "job.not_found";
            /** @enum {integer} */
            status: 404;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description The service has no such job any more, or its settings turn the job off. */
        JobRemovedProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "job.removed";
            /** @enum {integer} */
            status: 410;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /** @description Nothing is served at this path. */
        RouteNotFoundProblem: components["schemas"]["Problem"] & {
            /** @enum {string} */
            code: "route.not_found";
            /** @enum {integer} */
            status: 404;
            warnings?: components["schemas"]["AnyWarning"][];
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "019b4a6e-7c00-7000-8000-000000000042",
         *           "number": 42,
         *           "title": "VPN drops every ten minutes",
         *           "description": "Only from home.",
         *           "priority": "high",
         *           "status": "open",
         *           "tags": [
         *             "network"
         *           ],
         *           "requester": {
         *             "id": "demo-requester",
         *             "name": "Demo Requester"
         *           },
         *           "assignee": null,
         *           "dueAt": null,
         *           "overdue": false,
         *           "awaitingReply": false,
         *           "createdAt": "2027-03-04T09:30:00.000Z",
         *           "updatedAt": "2027-03-04T09:30:00.000Z",
         *           "resolvedAt": null,
         *           "version": 1,
         *           "actions": [
         *             {
         *               "name": "start",
         *               "method": "POST",
         *               "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
         *               "to": "in_progress"
         *             }
         *           ]
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        TicketPage: {
            items: components["schemas"]["Ticket"][];
            /** @description Null on the last page. */
            nextCursor: string | null;
        };
        /**
         * @example {
         *       "id": "019b4a6e-7c00-7000-8000-000000000042",
         *       "number": 42,
         *       "title": "VPN drops every ten minutes",
         *       "description": "Only from home.",
         *       "priority": "high",
         *       "status": "open",
         *       "tags": [
         *         "network"
         *       ],
         *       "requester": {
         *         "id": "demo-requester",
         *         "name": "Demo Requester"
         *       },
         *       "assignee": null,
         *       "dueAt": null,
         *       "overdue": false,
         *       "awaitingReply": false,
         *       "createdAt": "2027-03-04T09:30:00.000Z",
         *       "updatedAt": "2027-03-04T09:30:00.000Z",
         *       "resolvedAt": null,
         *       "version": 1,
         *       "actions": [
         *         {
         *           "name": "start",
         *           "method": "POST",
         *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
         *           "to": "in_progress"
         *         }
         *       ]
         *     }
         */
        Ticket: {
            /** Format: uuid */
            id: string;
            /** @description Unique and rising, with gaps. */
            number: number;
            title: string;
            description: string;
            priority: components["schemas"]["TicketPriority"];
            status: components["schemas"]["TicketStatus"];
            tags: string[];
            requester: components["schemas"]["Person"];
            assignee: components["schemas"]["Person"] | null;
            /** Format: date-time */
            dueAt: string | null;
            /** @description Unresolved, and past its due date. */
            overdue: boolean;
            /** @description Not closed, and the requester's latest public comment or file has no answer. */
            awaitingReply: boolean;
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: date-time
             * @description The latest change, public comment or file.
             */
            updatedAt: string;
            /** Format: date-time */
            resolvedAt: string | null;
            /** @description Rises with each change. A comment or a file is no change. */
            version: number;
            /** @description What this caller may do now. */
            actions: components["schemas"]["Action"][];
        };
        /** @enum {string} */
        TicketPriority: "low" | "medium" | "high" | "critical";
        /** @enum {string} */
        TicketStatus: "open" | "in_progress" | "waiting" | "resolved" | "closed";
        Person: {
            id: string;
            name: string;
        };
        Action: {
            /** @enum {string} */
            name: "start" | "wait" | "resolve" | "reopen" | "close" | "dismiss" | "edit" | "assign" | "comment";
            /** @enum {string} */
            method: "POST" | "PATCH";
            href: string;
            /** @description The status that a command leads to. */
            to?: components["schemas"]["TicketStatus"];
            /** @enum {boolean} */
            needsNote?: true;
        };
        /**
         * @example {
         *       "status": [
         *         "open",
         *         "in_progress"
         *       ],
         *       "q": "vpn",
         *       "sort": "-priority"
         *     }
         */
        TicketSearch: {
            /** @description Any of these. */
            status?: components["schemas"]["TicketStatus"][];
            /** @description Any of these. */
            priority?: components["schemas"]["TicketPriority"][];
            /** @description Any of these, in any letter case. */
            tag?: string[];
            /** @description An agent's id, `me` or `none`. */
            assignee?: string;
            /** @description Whether it is unresolved and past its due date. */
            overdue?: boolean;
            /** @description Whether the requester waits for an answer. */
            awaitingReply?: boolean;
            /** @description The ticket with this number. */
            number?: number;
            /** @description Words that must all be in the title or the description. Case, accents and order do not count. `#7` is ticket 7 alone, and `7` is ticket 7 and the text that has a 7. */
            q?: string;
            /**
             * @description A minus reverses it. No due date counts as the latest.
             * @default -createdAt
             * @enum {string}
             */
            sort?: "createdAt" | "-createdAt" | "updatedAt" | "-updatedAt" | "dueAt" | "-dueAt" | "priority" | "-priority" | "title" | "-title";
            /**
             * @description Items in a page: 25 unless given, at most 200.
             * @example 10
             */
            limit?: number;
            /** @description The `nextCursor` of the page before. */
            cursor?: string;
        };
        /**
         * @example {
         *       "byStatus": {
         *         "open": 3,
         *         "in_progress": 2,
         *         "waiting": 2,
         *         "resolved": 2,
         *         "closed": 2
         *       },
         *       "overdue": 1,
         *       "unassigned": 2,
         *       "awaitingReply": 1,
         *       "resolvedLast7Days": 2
         *     }
         */
        Summary: {
            byStatus: {
                open: number;
                in_progress: number;
                waiting: number;
                resolved: number;
                closed: number;
            };
            overdue: number;
            /** @description Unresolved tickets with no assignee. */
            unassigned: number;
            awaitingReply: number;
            /** @description Resolved in that time, and not reopened since. */
            resolvedLast7Days: number;
        };
        /**
         * @example {
         *       "tickets": "c2VlIHRoZSBk",
         *       "roster": "b2FyZCBhZ2Fp",
         *       "ticket": null
         *     }
         */
        Changes: {
            /** @description For every list of tickets, and the summary. */
            tickets: string;
            /** @description For the agents. Null unless you are one. */
            roster: string | null;
            /** @description For that ticket, its comments and its files. Null unless you can see it. */
            ticket: string | null;
        };
        /**
         * @example {
         *       "title": "VPN drops every ten minutes",
         *       "description": "Only from home.",
         *       "priority": "high",
         *       "tags": [
         *         "network"
         *       ]
         *     }
         */
        NewTicket: {
            title: string;
            description?: string;
            priority?: components["schemas"]["TicketPriority"];
            tags?: string[];
            /** Format: date-time */
            dueAt?: string | null;
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "019b4a6e-7c00-7000-8000-000000000042",
         *           "number": 42,
         *           "title": "VPN drops every ten minutes",
         *           "description": "Only from home.",
         *           "priority": "high",
         *           "status": "open",
         *           "tags": [
         *             "network"
         *           ],
         *           "requester": {
         *             "id": "demo-requester",
         *             "name": "Demo Requester"
         *           },
         *           "assignee": null,
         *           "dueAt": null,
         *           "overdue": false,
         *           "awaitingReply": false,
         *           "createdAt": "2027-03-04T09:30:00.000Z",
         *           "updatedAt": "2027-03-04T09:30:00.000Z",
         *           "resolvedAt": null,
         *           "version": 1,
         *           "actions": [
         *             {
         *               "name": "start",
         *               "method": "POST",
         *               "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
         *               "to": "in_progress"
         *             }
         *           ]
         *         }
         *       ]
         *     }
         */
        CreatedTickets: {
            items: components["schemas"]["Ticket"][];
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "title": "Order a keyboard"
         *         },
         *         {
         *           "title": "Order a mouse"
         *         }
         *       ]
         *     }
         */
        NewTickets: {
            items: components["schemas"]["NewTicket"][];
        };
        /**
         * @example {
         *       "priority": "critical",
         *       "dueAt": null
         *     }
         */
        TicketEdit: {
            title?: string;
            description?: string;
            priority?: components["schemas"]["TicketPriority"];
            tags?: string[];
            /** Format: date-time */
            dueAt?: string | null;
        };
        /**
         * @example {
         *       "agentId": "demo-agent"
         *     }
         */
        Assignment: {
            agentId: string | null;
        };
        /**
         * @example {
         *       "id": "019b4a6e-7c00-7000-8000-0000000000c1",
         *       "author": {
         *         "id": "demo-agent",
         *         "name": "Demo Agent"
         *       },
         *       "body": "Which client version do you run?",
         *       "internal": false,
         *       "createdAt": "2027-03-04T09:45:00.000Z"
         *     }
         */
        Comment: {
            /** Format: uuid */
            id: string;
            author: components["schemas"]["Person"];
            body: string;
            /** @description Only agents see an internal note. */
            internal: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        /**
         * @example {
         *       "body": "Which client version do you run?"
         *     }
         */
        NewComment: {
            body: string;
            /** @default false */
            internal?: boolean;
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "019b4a6e-7c00-7000-8000-0000000000c1",
         *           "author": {
         *             "id": "demo-agent",
         *             "name": "Demo Agent"
         *           },
         *           "body": "Which client version do you run?",
         *           "internal": false,
         *           "createdAt": "2027-03-04T09:45:00.000Z"
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        CommentPage: {
            items: components["schemas"]["Comment"][];
            /** @description Null on the last page. */
            nextCursor: string | null;
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "019b4a6e-7c00-7000-8000-0000000000e1",
         *           "type": "ticket.status_changed",
         *           "actor": {
         *             "id": "demo-agent",
         *             "name": "Demo Agent"
         *           },
         *           "at": "2027-03-04T09:45:00.000Z",
         *           "changes": [
         *             {
         *               "field": "status",
         *               "from": "open",
         *               "to": "in_progress"
         *             }
         *           ],
         *           "commentId": null,
         *           "internal": false
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        TicketEventPage: {
            items: components["schemas"]["TicketEvent"][];
            /** @description Null on the last page. */
            nextCursor: string | null;
        };
        /**
         * @example {
         *       "id": "019b4a6e-7c00-7000-8000-0000000000e1",
         *       "type": "ticket.status_changed",
         *       "actor": {
         *         "id": "demo-agent",
         *         "name": "Demo Agent"
         *       },
         *       "at": "2027-03-04T09:45:00.000Z",
         *       "changes": [
         *         {
         *           "field": "status",
         *           "from": "open",
         *           "to": "in_progress"
         *         }
         *       ],
         *       "commentId": null,
         *       "internal": false
         *     }
         */
        TicketEvent: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            type: "ticket.created" | "ticket.updated" | "ticket.status_changed" | "ticket.assigned" | "ticket.commented";
            actor: components["schemas"]["Person"];
            /** Format: date-time */
            at: string;
            changes: {
                /** @enum {string} */
                field: "title" | "description" | "priority" | "tags" | "dueAt" | "status" | "assignee";
                from: (string | string[] | components["schemas"]["Person"]) | null;
                to: (string | string[] | components["schemas"]["Person"]) | null;
            }[];
            /** Format: uuid */
            commentId: string | null;
            internal: boolean;
        };
        /**
         * @example {
         *       "id": "019b4a6e-7c00-7000-8000-0000000000a1",
         *       "name": "screenshot.png",
         *       "mediaType": "image/png",
         *       "size": 48213,
         *       "uploader": {
         *         "id": "demo-requester",
         *         "name": "Demo Requester"
         *       },
         *       "createdAt": "2027-03-04T09:31:00.000Z"
         *     }
         */
        Attachment: {
            /** Format: uuid */
            id: string;
            name: string;
            /** @description What the uploader said that it is. */
            mediaType: string;
            /** @description In bytes. */
            size: number;
            uploader: components["schemas"]["Person"];
            /** Format: date-time */
            createdAt: string;
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "019b4a6e-7c00-7000-8000-0000000000a1",
         *           "name": "screenshot.png",
         *           "mediaType": "image/png",
         *           "size": 48213,
         *           "uploader": {
         *             "id": "demo-requester",
         *             "name": "Demo Requester"
         *           },
         *           "createdAt": "2027-03-04T09:31:00.000Z"
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        AttachmentPage: {
            items: components["schemas"]["Attachment"][];
            /** @description Null on the last page. */
            nextCursor: string | null;
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "demo-agent",
         *           "name": "Demo Agent",
         *           "available": true
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        AgentPage: {
            items: components["schemas"]["Agent"][];
            /** @description Null on the last page. */
            nextCursor: string | null;
        };
        /**
         * @example {
         *       "id": "demo-agent",
         *       "name": "Demo Agent",
         *       "available": true
         *     }
         */
        Agent: {
            id: string;
            name: string;
            available: boolean;
        };
        /**
         * @example {
         *       "name": "Demo Agent",
         *       "available": true
         *     }
         */
        AgentDetails: {
            name: string;
            /** @default true */
            available?: boolean;
        };
        /**
         * @example {
         *       "id": "019b4a6e-7c00-7000-8000-00000000000a",
         *       "kind": "maintenance",
         *       "detail": "The database moves on Saturday night. Expect ten minutes without service.",
         *       "startsAt": "2027-03-06T22:00:00.000Z",
         *       "endsAt": "2027-03-06T23:00:00.000Z",
         *       "active": false,
         *       "createdAt": "2027-03-01T09:30:00.000Z"
         *     }
         */
        Notice: {
            /** Format: uuid */
            id: string;
            kind: components["schemas"]["NoticeKind"];
            detail: string;
            /** Format: date-time */
            startsAt: string;
            /** Format: date-time */
            endsAt: string | null;
            links?: {
                /**
                 * Format: uri
                 * @description A page that tells more.
                 */
                portal: string;
            };
            /** @description It has started, and has not ended. */
            active: boolean;
            /** Format: date-time */
            createdAt: string;
        };
        /** @enum {string} */
        NoticeKind: "maintenance" | "retirement";
        /**
         * @example {
         *       "kind": "maintenance",
         *       "detail": "The database moves on Saturday night. Expect ten minutes without service.",
         *       "startsAt": "2027-03-06T22:00:00.000Z",
         *       "endsAt": "2027-03-06T23:00:00.000Z"
         *     }
         */
        NewNotice: {
            kind: components["schemas"]["NoticeKind"];
            detail: string;
            /** Format: date-time */
            startsAt: string;
            /**
             * Format: date-time
             * @default null
             */
            endsAt?: string | null;
            links?: {
                /** Format: uri */
                portal?: string;
            };
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "019b4a6e-7c00-7000-8000-00000000000a",
         *           "kind": "maintenance",
         *           "detail": "The database moves on Saturday night. Expect ten minutes without service.",
         *           "startsAt": "2027-03-06T22:00:00.000Z",
         *           "endsAt": "2027-03-06T23:00:00.000Z",
         *           "active": false,
         *           "createdAt": "2027-03-01T09:30:00.000Z"
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        NoticePage: {
            items: components["schemas"]["Notice"][];
            /** @description Null on the last page. */
            nextCursor: string | null;
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "019b4a6e-7c00-7000-8000-00000000000d",
         *           "type": "thing.created",
         *           "receiver": "https://hooks.example.com",
         *           "attempts": 3,
         *           "lastError": {
         *             "code": "502",
         *             "message": "Bad Gateway"
         *           },
         *           "failedAt": "2027-03-04T09:30:00.000Z",
         *           "retryAt": "2027-03-04T09:30:12.000Z",
         *           "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        FailedDeliveryPage: {
            items: components["schemas"]["FailedDelivery"][];
            /** @description Null on the last page. */
            nextCursor: string | null;
        };
        /**
         * @example {
         *       "id": "019b4a6e-7c00-7000-8000-00000000000d",
         *       "type": "thing.created",
         *       "receiver": "https://hooks.example.com",
         *       "attempts": 3,
         *       "lastError": {
         *         "code": "502",
         *         "message": "Bad Gateway"
         *       },
         *       "failedAt": "2027-03-04T09:30:00.000Z",
         *       "retryAt": "2027-03-04T09:30:12.000Z",
         *       "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
         *     }
         */
        FailedDelivery: {
            /**
             * Format: uuid
             * @description The `webhook-id` that the receiver gets.
             */
            id: string;
            type: string;
            /** @description The origin of its URL. The rest may hold a secret. */
            receiver: string;
            attempts: number;
            lastError: {
                /** @description The receiver's status, `timeout`, or a network error's code. */
                code: string;
                /** @description The first 500 characters of its answer. */
                message: string;
            };
            /** Format: date-time */
            failedAt: string;
            /**
             * Format: date-time
             * @description Null once the service has given up.
             */
            retryAt: string | null;
            /** @description Of the request that caused the event. */
            correlationId: string;
        };
        /**
         * @example {
         *       "id": "auth0|abc",
         *       "name": "Demo Admin",
         *       "roles": [
         *         "admin"
         *       ]
         *     }
         */
        Caller: {
            id: string;
            name: string;
            roles: string[];
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "id": "019b4a6e-7c00-7000-8000-00000000000f",
         *           "queue": "send-report",
         *           "payload": {
         *             "reportId": "019b4a6e-7c00-7000-8000-000000000042"
         *           },
         *           "attempts": 10,
         *           "lastError": {
         *             "code": "service.unavailable",
         *             "detail": "The service cannot answer right now."
         *           },
         *           "failedAt": "2027-03-04T09:30:00.000Z",
         *           "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        FailedJobPage: {
            items: components["schemas"]["FailedJob"][];
            /** @description Null on the last page. */
            nextCursor: string | null;
        };
        /**
         * @example {
         *       "id": "019b4a6e-7c00-7000-8000-00000000000f",
         *       "queue": "send-report",
         *       "payload": {
         *         "reportId": "019b4a6e-7c00-7000-8000-000000000042"
         *       },
         *       "attempts": 10,
         *       "lastError": {
         *         "code": "service.unavailable",
         *         "detail": "The service cannot answer right now."
         *       },
         *       "failedAt": "2027-03-04T09:30:00.000Z",
         *       "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
         *     }
         */
        FailedJob: {
            /** Format: uuid */
            id: string;
            /** @description Which job it is. */
            queue: string;
            payload: {
                [key: string]: unknown;
            };
            attempts: number;
            lastError: {
                code: string;
                detail: string;
            };
            /** Format: date-time */
            failedAt: string;
            /** @description Finds its log lines, and the request that queued it. */
            correlationId: string;
        };
        /**
         * @example {
         *       "current": "v1",
         *       "supported": [
         *         "v1"
         *       ],
         *       "versions": [
         *         {
         *           "name": "v1",
         *           "openapi": "/openapi/v1.json",
         *           "deprecated": null
         *         }
         *       ],
         *       "deprecated": [],
         *       "sunset": null
         *     }
         */
        Versions: {
            current: string;
            supported: string[];
            versions: {
                name: string;
                /** @description The path of its OpenAPI document. */
                openapi: string;
                /** @description Set when the whole version is deprecated. */
                deprecated: {
                    /** Format: date-time */
                    since: string;
                    /** Format: date-time */
                    sunset: string | null;
                    advice: string;
                } | null;
            }[];
            deprecated: {
                operationId: string;
                method: string;
                path: string;
                /** Format: date-time */
                since: string;
                /** Format: date-time */
                sunset: string | null;
                advice: string;
            }[];
            /**
             * Format: date-time
             * @description When the whole service retires, if that has been announced.
             */
            sunset: string | null;
        };
        /**
         * @example {
         *       "items": [
         *         {
         *           "code": "route.not_found",
         *           "type": "http://localhost:3000/problems/route.not_found",
         *           "title": "No such route",
         *           "kind": "error",
         *           "severity": "error",
         *           "status": 404,
         *           "meaning": "Nothing is served at this path.",
         *           "fix": "Check the path against the API reference at /docs.",
         *           "members": [],
         *           "example": {
         *             "type": "http://localhost:3000/problems/route.not_found",
         *             "title": "No such route",
         *             "status": 404,
         *             "detail": "Nothing is served at this path. The API reference is at /docs.",
         *             "instance": "/api/v1/example",
         *             "code": "route.not_found",
         *             "errorType": "not_found",
         *             "severity": "error",
         *             "dateTime": "2027-03-04T09:30:00.000Z",
         *             "traceId": "0af7651916cd43dd8448eb211c80319c",
         *             "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
         *           },
         *           "operations": []
         *         }
         *       ],
         *       "nextCursor": null
         *     }
         */
        CodeList: {
            items: components["schemas"]["Code"][];
            nextCursor: null;
        };
        /**
         * @example {
         *       "code": "route.not_found",
         *       "type": "http://localhost:3000/problems/route.not_found",
         *       "title": "No such route",
         *       "kind": "error",
         *       "severity": "error",
         *       "status": 404,
         *       "meaning": "Nothing is served at this path.",
         *       "fix": "Check the path against the API reference at /docs.",
         *       "members": [],
         *       "example": {
         *         "type": "http://localhost:3000/problems/route.not_found",
         *         "title": "No such route",
         *         "status": 404,
         *         "detail": "Nothing is served at this path. The API reference is at /docs.",
         *         "instance": "/api/v1/example",
         *         "code": "route.not_found",
         *         "errorType": "not_found",
         *         "severity": "error",
         *         "dateTime": "2027-03-04T09:30:00.000Z",
         *         "traceId": "0af7651916cd43dd8448eb211c80319c",
         *         "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
         *       },
         *       "operations": []
         *     }
         */
        Code: {
            code: string;
            /** Format: uri */
            type: string;
            /** @enum {string} */
            kind: "error" | "warning";
            title: string;
            /** @description Of an error. */
            status?: number;
            /** @enum {string} */
            severity: "error" | "warning" | "info";
            /**
             * Format: date-time
             * @description When a warning starts to refuse the write.
             */
            enforcedFrom?: string;
            meaning: string;
            fix: string;
            /** @description The fields of `meta`. */
            members: {
                name: string;
                about: string;
            }[];
            example: {
                [key: string]: unknown;
            };
            operations: string[];
        };
        /**
         * @example {
         *       "status": "ok"
         *     }
         */
        Health: {
            /** @enum {string} */
            status: "ok";
        };
        ListTicketsSuccess: components["schemas"]["TicketPage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        CreateTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["TicketPossibleDuplicateWarning"] | components["schemas"]["TicketDueDateInPastWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        SearchTicketsSuccess: components["schemas"]["TicketPage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        GetSummarySuccess: components["schemas"]["Summary"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        GetChangesSuccess: components["schemas"]["Changes"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        CreateTicketsSuccess: components["schemas"]["CreatedTickets"] & {
            warnings?: (components["schemas"]["TicketBulkItemRejectedWarning"] | components["schemas"]["TicketPossibleDuplicateWarning"] | components["schemas"]["TicketDueDateInPastWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        GetTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        EditTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["TicketPossibleDuplicateWarning"] | components["schemas"]["TicketDueDateInPastWarning"] | components["schemas"]["RequestNoChangeWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        AssignTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["AgentUnavailableWarning"] | components["schemas"]["RequestNoChangeWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        StartTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["TicketStartedUnassignedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        WaitTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ResolveTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["TicketResolvedWithoutReplyWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ReopenTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        CloseTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        DismissTicketSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        SetTicketStatusSuccess: components["schemas"]["Ticket"] & {
            warnings?: (components["schemas"]["TicketStartedUnassignedWarning"] | components["schemas"]["TicketResolvedWithoutReplyWarning"] | components["schemas"]["RequestNoChangeWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ApiDeprecatedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        AddCommentSuccess: components["schemas"]["Comment"] & {
            warnings?: (components["schemas"]["TicketCommentOnClosedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListCommentsSuccess: components["schemas"]["CommentPage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        GetCommentSuccess: components["schemas"]["Comment"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListTicketEventsSuccess: components["schemas"]["TicketEventPage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        AddAttachmentSuccess: components["schemas"]["Attachment"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListAttachmentsSuccess: components["schemas"]["AttachmentPage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListAgentsSuccess: components["schemas"]["AgentPage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        GetAgentSuccess: components["schemas"]["Agent"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        SaveAgentSuccess: components["schemas"]["Agent"] & {
            warnings?: (components["schemas"]["RequestNoChangeWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        RemoveAgentSuccess: {
            warnings?: (components["schemas"]["AgentTicketsUnassignedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        PostNoticeSuccess: components["schemas"]["Notice"] & {
            warnings?: (components["schemas"]["NoticeAlreadyEndedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListNoticesSuccess: components["schemas"]["NoticePage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        GetNoticeSuccess: components["schemas"]["Notice"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        RemoveNoticeSuccess: {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListFailedDeliveriesSuccess: components["schemas"]["FailedDeliveryPage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        RetryDeliverySuccess: components["schemas"]["FailedDelivery"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        GetCallerSuccess: components["schemas"]["Caller"] & {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListFailedJobsSuccess: components["schemas"]["FailedJobPage"] & {
            warnings?: (components["schemas"]["RequestLimitCappedWarning"] | components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        RetryJobSuccess: {
            warnings?: (components["schemas"]["RequestUnknownFieldWarning"] | components["schemas"]["RequestWarningsOmittedWarning"] | components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["WebhookFailingWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListVersionsSuccess: components["schemas"]["Versions"] & {
            warnings?: (components["schemas"]["ServiceMaintenanceWarning"] | components["schemas"]["ServiceRetirementWarning"] | components["schemas"]["ServiceDegradedWarning"])[];
        };
        ListCodesSuccess: components["schemas"]["CodeList"] & {
            warnings?: components["schemas"]["ServiceDegradedWarning"][];
        };
        GetCodeSuccess: components["schemas"]["Code"] & {
            warnings?: components["schemas"]["ServiceDegradedWarning"][];
        };
        CheckLivenessSuccess: components["schemas"]["Health"] & Record<string, never>;
        CheckReadinessSuccess: components["schemas"]["Health"] & Record<string, never>;
    };
    responses: {
        /**
         * @description `auth.token_expired`: Token has expired.
         *
         *     `auth.unauthenticated`: Sign-in is required.
         */
        AuthTokenExpiredOrAuthUnauthenticated: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                "WWW-Authenticate": components["headers"]["WWW-Authenticate"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["AuthTokenExpiredProblem"] | components["schemas"]["AuthUnauthenticatedProblem"];
                "application/problem+xml": components["schemas"]["AuthTokenExpiredProblem"] | components["schemas"]["AuthUnauthenticatedProblem"];
            };
        };
        /** @description `rate_limit.exceeded`: Too many requests. */
        RateLimitExceeded: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                "Retry-After": components["headers"]["Retry-After"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RateLimitExceededProblem"];
                "application/problem+xml": components["schemas"]["RateLimitExceededProblem"];
            };
        };
        /** @description `request.headers_too_large`: Headers are too large. */
        RequestHeadersTooLarge: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RequestHeadersTooLargeProblem"];
                "application/problem+xml": components["schemas"]["RequestHeadersTooLargeProblem"];
            };
        };
        /** @description `request.invalid`: Request is not valid. */
        RequestInvalid: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RequestInvalidProblem"];
                "application/problem+xml": components["schemas"]["RequestInvalidProblem"];
            };
        };
        /** @description `service.unavailable`: Service is unavailable. */
        ServiceUnavailable: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                "Retry-After": components["headers"]["Retry-After"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["ServiceUnavailableProblem"];
                "application/problem+xml": components["schemas"]["ServiceUnavailableProblem"];
            };
        };
        /** @description `service.unexpected`: Something went wrong on our side. */
        ServiceUnexpected: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["ServiceUnexpectedProblem"];
                "application/problem+xml": components["schemas"]["ServiceUnexpectedProblem"];
            };
        };
        /**
         * @description `request.invalid`: Request is not valid.
         *
         *     `request.malformed`: Request cannot be read.
         */
        RequestInvalidOrRequestMalformed: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RequestInvalidProblem"] | components["schemas"]["RequestMalformedProblem"];
                "application/problem+xml": components["schemas"]["RequestInvalidProblem"] | components["schemas"]["RequestMalformedProblem"];
            };
        };
        /** @description `request.timeout`: Request arrived too slowly. */
        RequestTimeout: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RequestTimeoutProblem"];
                "application/problem+xml": components["schemas"]["RequestTimeoutProblem"];
            };
        };
        /** @description `request.too_large`: Body is too large. */
        RequestTooLarge: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RequestTooLargeProblem"];
                "application/problem+xml": components["schemas"]["RequestTooLargeProblem"];
            };
        };
        /** @description `request.unsupported_media_type`: Media type is not supported. */
        RequestUnsupportedMediaType: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RequestUnsupportedMediaTypeProblem"];
                "application/problem+xml": components["schemas"]["RequestUnsupportedMediaTypeProblem"];
            };
        };
        /** @description `idempotency.in_progress`: Request is still running. */
        IdempotencyInProgress: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["IdempotencyInProgressProblem"];
                "application/problem+xml": components["schemas"]["IdempotencyInProgressProblem"];
            };
        };
        /**
         * @description `idempotency.key_reused`: Idempotency key was used for another request.
         *
         *     `request.warnings_rejected`: Warnings were rejected.
         */
        IdempotencyKeyReusedOrRequestWarningsRejected: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["IdempotencyKeyReusedProblem"] | components["schemas"]["RequestWarningsRejectedProblem"];
                "application/problem+xml": components["schemas"]["IdempotencyKeyReusedProblem"] | components["schemas"]["RequestWarningsRejectedProblem"];
            };
        };
        /** @description `request.precondition_failed`: Precondition is not met. */
        RequestPreconditionFailed: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RequestPreconditionFailedProblem"];
                "application/problem+xml": components["schemas"]["RequestPreconditionFailedProblem"];
            };
        };
        /** @description `ticket.not_found`: Ticket not found. */
        TicketNotFound: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["TicketNotFoundProblem"];
                "application/problem+xml": components["schemas"]["TicketNotFoundProblem"];
            };
        };
        /** @description `auth.forbidden`: Not allowed. */
        AuthForbidden: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["AuthForbiddenProblem"];
                "application/problem+xml": components["schemas"]["AuthForbiddenProblem"];
            };
        };
        /**
         * @description `idempotency.in_progress`: Request is still running.
         *
         *     `ticket.closed`: Ticket is closed.
         */
        IdempotencyInProgressOrTicketClosed: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["IdempotencyInProgressProblem"] | components["schemas"]["TicketClosedProblem"];
                "application/problem+xml": components["schemas"]["IdempotencyInProgressProblem"] | components["schemas"]["TicketClosedProblem"];
            };
        };
        /**
         * @description `request.precondition_failed`: Precondition is not met.
         *
         *     `request.version_mismatch`: Resource has changed.
         */
        RequestPreconditionFailedOrRequestVersionMismatch: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RequestPreconditionFailedProblem"] | components["schemas"]["RequestVersionMismatchProblem"];
                "application/problem+xml": components["schemas"]["RequestPreconditionFailedProblem"] | components["schemas"]["RequestVersionMismatchProblem"];
            };
        };
        /**
         * @description `idempotency.in_progress`: Request is still running.
         *
         *     `ticket.invalid_transition`: Ticket cannot make this move.
         */
        IdempotencyInProgressOrTicketInvalidTransition: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["IdempotencyInProgressProblem"] | components["schemas"]["TicketInvalidTransitionProblem"];
                "application/problem+xml": components["schemas"]["IdempotencyInProgressProblem"] | components["schemas"]["TicketInvalidTransitionProblem"];
            };
        };
        /**
         * @description `ticket.comment_not_found`: Comment not found.
         *
         *     `ticket.not_found`: Ticket not found.
         */
        TicketCommentNotFoundOrTicketNotFound: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["TicketCommentNotFoundProblem"] | components["schemas"]["TicketNotFoundProblem"];
                "application/problem+xml": components["schemas"]["TicketCommentNotFoundProblem"] | components["schemas"]["TicketNotFoundProblem"];
            };
        };
        /**
         * @description `ticket.attachment_not_found`: Attachment not found.
         *
         *     `ticket.not_found`: Ticket not found.
         */
        TicketAttachmentNotFoundOrTicketNotFound: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["TicketAttachmentNotFoundProblem"] | components["schemas"]["TicketNotFoundProblem"];
                "application/problem+xml": components["schemas"]["TicketAttachmentNotFoundProblem"] | components["schemas"]["TicketNotFoundProblem"];
            };
        };
        /** @description `agent.not_found`: Agent not found. */
        AgentNotFound: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["AgentNotFoundProblem"];
                "application/problem+xml": components["schemas"]["AgentNotFoundProblem"];
            };
        };
        /**
         * @description `idempotency.in_progress`: Request is still running.
         *
         *     `request.still_in_use`: Resource is still in use.
         */
        IdempotencyInProgressOrRequestStillInUse: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["IdempotencyInProgressProblem"] | components["schemas"]["RequestStillInUseProblem"];
                "application/problem+xml": components["schemas"]["IdempotencyInProgressProblem"] | components["schemas"]["RequestStillInUseProblem"];
            };
        };
        /** @description `notice.not_found`: Notice not found. */
        NoticeNotFound: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["NoticeNotFoundProblem"];
                "application/problem+xml": components["schemas"]["NoticeNotFoundProblem"];
            };
        };
        /**
         * @description `idempotency.in_progress`: Request is still running.
         *
         *     `webhook.receiver_removed`: Receiver is no longer configured.
         */
        IdempotencyInProgressOrWebhookReceiverRemoved: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["IdempotencyInProgressProblem"] | components["schemas"]["WebhookReceiverRemovedProblem"];
                "application/problem+xml": components["schemas"]["IdempotencyInProgressProblem"] | components["schemas"]["WebhookReceiverRemovedProblem"];
            };
        };
        /** @description `webhook.delivery_not_found`: Failed delivery not found. */
        WebhookDeliveryNotFound: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["WebhookDeliveryNotFoundProblem"];
                "application/problem+xml": components["schemas"]["WebhookDeliveryNotFoundProblem"];
            };
        };
        /** @description `job.not_found`: Failed job not found. */
        JobNotFound: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["JobNotFoundProblem"];
                "application/problem+xml": components["schemas"]["JobNotFoundProblem"];
            };
        };
        /** @description `job.removed`: Job no longer exists. */
        JobRemoved: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["JobRemovedProblem"];
                "application/problem+xml": components["schemas"]["JobRemovedProblem"];
            };
        };
        /** @description `route.not_found`: No such route. */
        RouteNotFound: {
            headers: {
                "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                "Content-Warning": components["headers"]["Content-Warning"];
                Warning: components["headers"]["Warning"];
                RateLimit: components["headers"]["RateLimit"];
                "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                Sunset: components["headers"]["Sunset"];
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["RouteNotFoundProblem"];
                "application/problem+xml": components["schemas"]["RouteNotFoundProblem"];
            };
        };
    };
    parameters: {
        /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
        CorrelationId: string;
        /** @description With `handling=strict`, a warning caused by the request undoes the write. */
        Prefer: string;
        /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
        AcknowledgeWarnings: string;
        /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
        IdempotencyKey: string;
        /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
        IfMatch: string;
        /** @description With `*`, write only if the resource does not exist yet. */
        IfNoneMatch: string;
        /** @description Run every rule and answer 200 with what would result, but keep nothing. */
        DryRun: boolean;
    };
    requestBodies: never;
    headers: {
        /**
         * @description The request's own id, or a new one.
         * @example 5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13
         */
        "X-Correlation-ID": string;
        /**
         * @description Sent exactly when the body has `warnings`.
         * @example embedded-warning;type=embedded-warning;date=1804152600
         */
        "Content-Warning": string;
        /**
         * @description The file's name.
         * @example attachment; filename="report.csv"
         */
        "Content-Disposition": string;
        /**
         * @description Repeats warnings about the service. On a file, it names every warning.
         * @example 299 - "service.maintenance, Maintenance is announced, http://localhost:3000/problems/service.maintenance"
         */
        Warning: string;
        /**
         * @description Requests left, and seconds until the count starts again.
         * @example "default";r=5999;t=60
         */
        RateLimit: string;
        /**
         * @description Requests allowed in a window of seconds.
         * @example "default";q=6000;w=60
         */
        "RateLimit-Policy": string;
        /**
         * @description When the operation or the service ends (RFC 8594).
         * @example Wed, 01 Dec 2027 00:00:00 GMT
         */
        Sunset: string;
        /**
         * @description When the operation was deprecated (RFC 9745).
         * @example @1796083200
         */
        Deprecation: string;
        /**
         * @description Where to read about the deprecation.
         * @example <http://localhost:3000/problems/api.deprecated>; rel="deprecation"
         */
        Link: string;
        /**
         * @description The version, for `If-Match`. A dry run has none.
         * @example "3"
         */
        ETag: string;
        /**
         * @description Where the new resource is.
         * @example /api/v1/things/019b4a6e-7c00-7000-8000-000000000042
         */
        Location: string;
        /**
         * @description Confirms strict handling.
         * @example handling=strict
         */
        "Preference-Applied": string;
        /**
         * @description Marks the repeat of an earlier answer.
         * @example true
         */
        "Idempotency-Replayed": string;
        /**
         * @description Seconds to wait before trying again.
         * @example 1
         */
        "Retry-After": string;
        /**
         * @description The challenge (RFC 6750).
         * @example Bearer error="invalid_token"
         */
        "WWW-Authenticate": string;
    };
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    listTickets: {
        parameters: {
            query?: {
                /** @description Any of these. */
                status?: components["schemas"]["TicketStatus"][];
                /** @description Any of these. */
                priority?: components["schemas"]["TicketPriority"][];
                /** @description Any of these, in any letter case. */
                tag?: string[];
                /** @description An agent's id, `me` or `none`. */
                assignee?: string;
                /** @description Whether it is unresolved and past its due date. */
                overdue?: boolean;
                /** @description Whether the requester waits for an answer. */
                awaitingReply?: boolean;
                /** @description The ticket with this number. */
                number?: number;
                /** @description Words that must all be in the title or the description. Case, accents and order do not count. `#7` is ticket 7 alone, and `7` is ticket 7 and the text that has a 7. */
                q?: string;
                /** @description A minus reverses it. No due date counts as the latest. */
                sort?: "createdAt" | "-createdAt" | "updatedAt" | "-updatedAt" | "dueAt" | "-dueAt" | "priority" | "-priority" | "title" | "-title";
                /** @description Items in a page: 25 unless given, at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *           "number": 42,
                     *           "title": "VPN drops every ten minutes",
                     *           "description": "Only from home.",
                     *           "priority": "high",
                     *           "status": "open",
                     *           "tags": [
                     *             "network"
                     *           ],
                     *           "requester": {
                     *             "id": "demo-requester",
                     *             "name": "Demo Requester"
                     *           },
                     *           "assignee": null,
                     *           "dueAt": null,
                     *           "overdue": false,
                     *           "awaitingReply": false,
                     *           "createdAt": "2027-03-04T09:30:00.000Z",
                     *           "updatedAt": "2027-03-04T09:30:00.000Z",
                     *           "resolvedAt": null,
                     *           "version": 1,
                     *           "actions": [
                     *             {
                     *               "name": "start",
                     *               "method": "POST",
                     *               "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *               "to": "in_progress"
                     *             }
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListTicketsSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    createTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "title": "VPN drops every ten minutes",
                 *       "description": "Only from home.",
                 *       "priority": "high",
                 *       "tags": [
                 *         "network"
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["NewTicket"];
            };
        };
        responses: {
            /** @description Success with nothing created, as in a dry run. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["CreateTicketSuccess"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["CreateTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgress"];
            412: components["responses"]["RequestPreconditionFailed"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    searchTickets: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "status": [
                 *         "open",
                 *         "in_progress"
                 *       ],
                 *       "q": "vpn",
                 *       "sort": "-priority"
                 *     }
                 */
                "application/json": components["schemas"]["TicketSearch"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *           "number": 42,
                     *           "title": "VPN drops every ten minutes",
                     *           "description": "Only from home.",
                     *           "priority": "high",
                     *           "status": "open",
                     *           "tags": [
                     *             "network"
                     *           ],
                     *           "requester": {
                     *             "id": "demo-requester",
                     *             "name": "Demo Requester"
                     *           },
                     *           "assignee": null,
                     *           "dueAt": null,
                     *           "overdue": false,
                     *           "awaitingReply": false,
                     *           "createdAt": "2027-03-04T09:30:00.000Z",
                     *           "updatedAt": "2027-03-04T09:30:00.000Z",
                     *           "resolvedAt": null,
                     *           "version": 1,
                     *           "actions": [
                     *             {
                     *               "name": "start",
                     *               "method": "POST",
                     *               "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *               "to": "in_progress"
                     *             }
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["SearchTicketsSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            408: components["responses"]["RequestTimeout"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    exportTickets: {
        parameters: {
            query?: {
                /** @description Any of these. */
                status?: components["schemas"]["TicketStatus"][];
                /** @description Any of these. */
                priority?: components["schemas"]["TicketPriority"][];
                /** @description Any of these, in any letter case. */
                tag?: string[];
                /** @description An agent's id, `me` or `none`. */
                assignee?: string;
                /** @description Whether it is unresolved and past its due date. */
                overdue?: boolean;
                /** @description Whether the requester waits for an answer. */
                awaitingReply?: boolean;
                /** @description The ticket with this number. */
                number?: number;
                /** @description Words that must all be in the title or the description. Case, accents and order do not count. `#7` is ticket 7 alone, and `7` is ticket 7 and the text that has a 7. */
                q?: string;
                /** @description A minus reverses it. No due date counts as the latest. */
                sort?: "createdAt" | "-createdAt" | "updatedAt" | "-updatedAt" | "dueAt" | "-dueAt" | "priority" | "-priority" | "title" | "-title";
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A file. The `Warning` header may name: `request.unknown_field`, `request.warnings_omitted`, `service.maintenance`, `service.retirement`, `webhook.failing`, `service.degraded`. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    [name: string]: unknown;
                };
                content: {
                    /** @example … */
                    "text/csv": Blob;
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    getSummary: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "byStatus": {
                     *         "open": 3,
                     *         "in_progress": 2,
                     *         "waiting": 2,
                     *         "resolved": 2,
                     *         "closed": 2
                     *       },
                     *       "overdue": 1,
                     *       "unassigned": 2,
                     *       "awaitingReply": 1,
                     *       "resolvedLast7Days": 2
                     *     }
                     */
                    "application/json": components["schemas"]["GetSummarySuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    getChanges: {
        parameters: {
            query?: {
                /** @description A ticket to watch closely. */
                ticket?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "tickets": "c2VlIHRoZSBk",
                     *       "roster": "b2FyZCBhZ2Fp",
                     *       "ticket": null
                     *     }
                     */
                    "application/json": components["schemas"]["GetChangesSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    createTickets: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "items": [
                 *         {
                 *           "title": "Order a keyboard"
                 *         },
                 *         {
                 *           "title": "Order a mouse"
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": components["schemas"]["NewTickets"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *           "number": 42,
                     *           "title": "VPN drops every ten minutes",
                     *           "description": "Only from home.",
                     *           "priority": "high",
                     *           "status": "open",
                     *           "tags": [
                     *             "network"
                     *           ],
                     *           "requester": {
                     *             "id": "demo-requester",
                     *             "name": "Demo Requester"
                     *           },
                     *           "assignee": null,
                     *           "dueAt": null,
                     *           "overdue": false,
                     *           "awaitingReply": false,
                     *           "createdAt": "2027-03-04T09:30:00.000Z",
                     *           "updatedAt": "2027-03-04T09:30:00.000Z",
                     *           "resolvedAt": null,
                     *           "version": 1,
                     *           "actions": [
                     *             {
                     *               "name": "start",
                     *               "method": "POST",
                     *               "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *               "to": "in_progress"
                     *             }
                     *           ]
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["CreateTicketsSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgress"];
            412: components["responses"]["RequestPreconditionFailed"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    getTicket: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["GetTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    editTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "priority": "critical",
                 *       "dueAt": null
                 *     }
                 */
                "application/json": components["schemas"]["TicketEdit"];
                /**
                 * @example {
                 *       "priority": "critical",
                 *       "dueAt": null
                 *     }
                 */
                "application/merge-patch+json": components["schemas"]["TicketEdit"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["EditTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketClosed"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    assignTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "agentId": "demo-agent"
                 *     }
                 */
                "application/json": components["schemas"]["Assignment"];
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["AssignTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketClosed"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    startTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "We are on it."
                 *     }
                 */
                "application/json": {
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["StartTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketInvalidTransition"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    waitTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "We are on it."
                 *     }
                 */
                "application/json": {
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["WaitTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketInvalidTransition"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    resolveTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "We are on it."
                 *     }
                 */
                "application/json": {
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["ResolveTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketInvalidTransition"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    reopenTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "We are on it."
                 *     }
                 */
                "application/json": {
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["ReopenTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketInvalidTransition"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    closeTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "We are on it."
                 *     }
                 */
                "application/json": {
                    note?: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["CloseTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketInvalidTransition"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    dismissTicket: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "Facilities look after this, and have been told."
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["DismissTicketSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketInvalidTransition"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    setTicketStatus: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "status": "in_progress"
                 *     }
                 */
                "application/json": {
                    status: components["schemas"]["TicketStatus"];
                };
            };
        };
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    Deprecation: components["headers"]["Deprecation"];
                    Link: components["headers"]["Link"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    ETag: components["headers"]["ETag"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-000000000042",
                     *       "number": 42,
                     *       "title": "VPN drops every ten minutes",
                     *       "description": "Only from home.",
                     *       "priority": "high",
                     *       "status": "open",
                     *       "tags": [
                     *         "network"
                     *       ],
                     *       "requester": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "assignee": null,
                     *       "dueAt": null,
                     *       "overdue": false,
                     *       "awaitingReply": false,
                     *       "createdAt": "2027-03-04T09:30:00.000Z",
                     *       "updatedAt": "2027-03-04T09:30:00.000Z",
                     *       "resolvedAt": null,
                     *       "version": 1,
                     *       "actions": [
                     *         {
                     *           "name": "start",
                     *           "method": "POST",
                     *           "href": "/api/v1/tickets/019b4a6e-7c00-7000-8000-000000000042/start",
                     *           "to": "in_progress"
                     *         }
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["SetTicketStatusSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketInvalidTransition"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listComments: {
        parameters: {
            query?: {
                /** @description Items in a page: 25 unless given, at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-0000000000c1",
                     *           "author": {
                     *             "id": "demo-agent",
                     *             "name": "Demo Agent"
                     *           },
                     *           "body": "Which client version do you run?",
                     *           "internal": false,
                     *           "createdAt": "2027-03-04T09:45:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListCommentsSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    addComment: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "body": "Which client version do you run?"
                 *     }
                 */
                "application/json": components["schemas"]["NewComment"];
            };
        };
        responses: {
            /** @description Success with nothing created, as in a dry run. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-0000000000c1",
                     *       "author": {
                     *         "id": "demo-agent",
                     *         "name": "Demo Agent"
                     *       },
                     *       "body": "Which client version do you run?",
                     *       "internal": false,
                     *       "createdAt": "2027-03-04T09:45:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["AddCommentSuccess"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-0000000000c1",
                     *       "author": {
                     *         "id": "demo-agent",
                     *         "name": "Demo Agent"
                     *       },
                     *       "body": "Which client version do you run?",
                     *       "internal": false,
                     *       "createdAt": "2027-03-04T09:45:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["AddCommentSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgress"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    getComment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                commentId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-0000000000c1",
                     *       "author": {
                     *         "id": "demo-agent",
                     *         "name": "Demo Agent"
                     *       },
                     *       "body": "Which client version do you run?",
                     *       "internal": false,
                     *       "createdAt": "2027-03-04T09:45:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["GetCommentSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketCommentNotFoundOrTicketNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listTicketEvents: {
        parameters: {
            query?: {
                /** @description Items in a page: 25 unless given, at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-0000000000e1",
                     *           "type": "ticket.status_changed",
                     *           "actor": {
                     *             "id": "demo-agent",
                     *             "name": "Demo Agent"
                     *           },
                     *           "at": "2027-03-04T09:45:00.000Z",
                     *           "changes": [
                     *             {
                     *               "field": "status",
                     *               "from": "open",
                     *               "to": "in_progress"
                     *             }
                     *           ],
                     *           "commentId": null,
                     *           "internal": false
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListTicketEventsSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listAttachments: {
        parameters: {
            query?: {
                /** @description Items in a page: 25 unless given, at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-0000000000a1",
                     *           "name": "screenshot.png",
                     *           "mediaType": "image/png",
                     *           "size": 48213,
                     *           "uploader": {
                     *             "id": "demo-requester",
                     *             "name": "Demo Requester"
                     *           },
                     *           "createdAt": "2027-03-04T09:31:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListAttachmentsSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    addAttachment: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Write only if the `ETag` is still one of these, such as `"3"`. */
                "If-Match"?: components["parameters"]["IfMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "file": "…"
                 *     }
                 */
                "multipart/form-data": {
                    /**
                     * Format: binary
                     * @description Up to 10 MiB.
                     */
                    file: Blob;
                };
            };
        };
        responses: {
            /** @description Success with nothing created, as in a dry run. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-0000000000a1",
                     *       "name": "screenshot.png",
                     *       "mediaType": "image/png",
                     *       "size": 48213,
                     *       "uploader": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "createdAt": "2027-03-04T09:31:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["AddAttachmentSuccess"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-0000000000a1",
                     *       "name": "screenshot.png",
                     *       "mediaType": "image/png",
                     *       "size": 48213,
                     *       "uploader": {
                     *         "id": "demo-requester",
                     *         "name": "Demo Requester"
                     *       },
                     *       "createdAt": "2027-03-04T09:31:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["AddAttachmentSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketNotFound"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgressOrTicketClosed"];
            412: components["responses"]["RequestPreconditionFailedOrRequestVersionMismatch"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    getAttachment: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
                attachmentId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A file. The `Warning` header may name: `request.unknown_field`, `request.warnings_omitted`, `service.maintenance`, `service.retirement`, `webhook.failing`, `service.degraded`. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Disposition": components["headers"]["Content-Disposition"];
                    [name: string]: unknown;
                };
                content: {
                    /** @example … */
                    "*/*": Blob;
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            404: components["responses"]["TicketAttachmentNotFoundOrTicketNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listAgents: {
        parameters: {
            query?: {
                /** @description Items in a page: 25 unless given, at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "demo-agent",
                     *           "name": "Demo Agent",
                     *           "available": true
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListAgentsSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    getAgent: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                /** @description The `sub` of the agent's token. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "demo-agent",
                     *       "name": "Demo Agent",
                     *       "available": true
                     *     }
                     */
                    "application/json": components["schemas"]["GetAgentSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["AgentNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    saveAgent: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description With `*`, write only if the resource does not exist yet. */
                "If-None-Match"?: components["parameters"]["IfNoneMatch"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                /** @description The `sub` of the agent's token. */
                id: string;
            };
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "Demo Agent",
                 *       "available": true
                 *     }
                 */
                "application/json": components["schemas"]["AgentDetails"];
            };
        };
        responses: {
            /** @description Success with nothing created, as in a dry run. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "demo-agent",
                     *       "name": "Demo Agent",
                     *       "available": true
                     *     }
                     */
                    "application/json": components["schemas"]["SaveAgentSuccess"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "demo-agent",
                     *       "name": "Demo Agent",
                     *       "available": true
                     *     }
                     */
                    "application/json": components["schemas"]["SaveAgentSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgress"];
            412: components["responses"]["RequestPreconditionFailed"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    removeAgent: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                /** @description The `sub` of the agent's token. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done with warnings, or a dry run. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /** @example {} */
                    "application/json": components["schemas"]["RemoveAgentSuccess"];
                };
            };
            /** @description Done. */
            204: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["AgentNotFound"];
            409: components["responses"]["IdempotencyInProgressOrRequestStillInUse"];
            412: components["responses"]["RequestPreconditionFailed"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listNotices: {
        parameters: {
            query?: {
                /** @description Items in a page: 25 unless given, at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-00000000000a",
                     *           "kind": "maintenance",
                     *           "detail": "The database moves on Saturday night. Expect ten minutes without service.",
                     *           "startsAt": "2027-03-06T22:00:00.000Z",
                     *           "endsAt": "2027-03-06T23:00:00.000Z",
                     *           "active": false,
                     *           "createdAt": "2027-03-01T09:30:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListNoticesSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    postNotice: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        /** @description Up to 1 MiB in all. */
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "kind": "maintenance",
                 *       "detail": "The database moves on Saturday night. Expect ten minutes without service.",
                 *       "startsAt": "2027-03-06T22:00:00.000Z",
                 *       "endsAt": "2027-03-06T23:00:00.000Z"
                 *     }
                 */
                "application/json": components["schemas"]["NewNotice"];
            };
        };
        responses: {
            /** @description Success with nothing created, as in a dry run. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-00000000000a",
                     *       "kind": "maintenance",
                     *       "detail": "The database moves on Saturday night. Expect ten minutes without service.",
                     *       "startsAt": "2027-03-06T22:00:00.000Z",
                     *       "endsAt": "2027-03-06T23:00:00.000Z",
                     *       "active": false,
                     *       "createdAt": "2027-03-01T09:30:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["PostNoticeSuccess"];
                };
            };
            /** @description Created. */
            201: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    Location: components["headers"]["Location"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-00000000000a",
                     *       "kind": "maintenance",
                     *       "detail": "The database moves on Saturday night. Expect ten minutes without service.",
                     *       "startsAt": "2027-03-06T22:00:00.000Z",
                     *       "endsAt": "2027-03-06T23:00:00.000Z",
                     *       "active": false,
                     *       "createdAt": "2027-03-01T09:30:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["PostNoticeSuccess"];
                };
            };
            400: components["responses"]["RequestInvalidOrRequestMalformed"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            408: components["responses"]["RequestTimeout"];
            409: components["responses"]["IdempotencyInProgress"];
            412: components["responses"]["RequestPreconditionFailed"];
            413: components["responses"]["RequestTooLarge"];
            415: components["responses"]["RequestUnsupportedMediaType"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    getNotice: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-00000000000a",
                     *       "kind": "maintenance",
                     *       "detail": "The database moves on Saturday night. Expect ten minutes without service.",
                     *       "startsAt": "2027-03-06T22:00:00.000Z",
                     *       "endsAt": "2027-03-06T23:00:00.000Z",
                     *       "active": false,
                     *       "createdAt": "2027-03-01T09:30:00.000Z"
                     *     }
                     */
                    "application/json": components["schemas"]["GetNoticeSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["NoticeNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    removeNotice: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done with warnings, or a dry run. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /** @example {} */
                    "application/json": components["schemas"]["RemoveNoticeSuccess"];
                };
            };
            /** @description Done. */
            204: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["NoticeNotFound"];
            409: components["responses"]["IdempotencyInProgressOrRequestStillInUse"];
            412: components["responses"]["RequestPreconditionFailed"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listFailedDeliveries: {
        parameters: {
            query?: {
                /** @description Items in a page: 25 unless given, at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-00000000000d",
                     *           "type": "thing.created",
                     *           "receiver": "https://hooks.example.com",
                     *           "attempts": 3,
                     *           "lastError": {
                     *             "code": "502",
                     *             "message": "Bad Gateway"
                     *           },
                     *           "failedAt": "2027-03-04T09:30:00.000Z",
                     *           "retryAt": "2027-03-04T09:30:12.000Z",
                     *           "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListFailedDeliveriesSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    retryDelivery: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "019b4a6e-7c00-7000-8000-00000000000d",
                     *       "type": "thing.created",
                     *       "receiver": "https://hooks.example.com",
                     *       "attempts": 3,
                     *       "lastError": {
                     *         "code": "502",
                     *         "message": "Bad Gateway"
                     *       },
                     *       "failedAt": "2027-03-04T09:30:00.000Z",
                     *       "retryAt": "2027-03-04T09:30:12.000Z",
                     *       "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
                     *     }
                     */
                    "application/json": components["schemas"]["RetryDeliverySuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["WebhookDeliveryNotFound"];
            409: components["responses"]["IdempotencyInProgressOrWebhookReceiverRemoved"];
            412: components["responses"]["RequestPreconditionFailed"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    getCaller: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "id": "auth0|abc",
                     *       "name": "Demo Admin",
                     *       "roles": [
                     *         "admin"
                     *       ]
                     *     }
                     */
                    "application/json": components["schemas"]["GetCallerSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listFailedJobs: {
        parameters: {
            query?: {
                /** @description Items in a page: 25 unless given, at most 200. */
                limit?: number;
                /** @description The `nextCursor` of the page before. */
                cursor?: string;
            };
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "id": "019b4a6e-7c00-7000-8000-00000000000f",
                     *           "queue": "send-report",
                     *           "payload": {
                     *             "reportId": "019b4a6e-7c00-7000-8000-000000000042"
                     *           },
                     *           "attempts": 10,
                     *           "lastError": {
                     *             "code": "service.unavailable",
                     *             "detail": "The service cannot answer right now."
                     *           },
                     *           "failedAt": "2027-03-04T09:30:00.000Z",
                     *           "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListFailedJobsSuccess"];
                };
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    retryJob: {
        parameters: {
            query?: {
                /** @description Run every rule and answer 200 with what would result, but keep nothing. */
                dryRun?: components["parameters"]["DryRun"];
            };
            header?: {
                /** @description With `handling=strict`, a warning caused by the request undoes the write. */
                Prefer?: components["parameters"]["Prefer"];
                /** @description Keys or codes of warnings, with commas between. Any other warning undoes the write. */
                "Acknowledge-Warnings"?: components["parameters"]["AcknowledgeWarnings"];
                /** @description For 24 hours, a repeat under this key gets the first success again. It has 1 to 255 visible ASCII characters. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done with warnings, or a dry run. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /** @example {} */
                    "application/json": components["schemas"]["RetryJobSuccess"];
                };
            };
            /** @description Done. */
            204: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Preference-Applied": components["headers"]["Preference-Applied"];
                    "Idempotency-Replayed": components["headers"]["Idempotency-Replayed"];
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["RequestInvalid"];
            401: components["responses"]["AuthTokenExpiredOrAuthUnauthenticated"];
            403: components["responses"]["AuthForbidden"];
            404: components["responses"]["JobNotFound"];
            409: components["responses"]["IdempotencyInProgress"];
            410: components["responses"]["JobRemoved"];
            412: components["responses"]["RequestPreconditionFailed"];
            422: components["responses"]["IdempotencyKeyReusedOrRequestWarningsRejected"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listVersions: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "current": "v1",
                     *       "supported": [
                     *         "v1"
                     *       ],
                     *       "versions": [
                     *         {
                     *           "name": "v1",
                     *           "openapi": "/openapi/v1.json",
                     *           "deprecated": null
                     *         }
                     *       ],
                     *       "deprecated": [],
                     *       "sunset": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListVersionsSuccess"];
                };
            };
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
        };
    };
    getChangelog: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /** @example <feed xmlns="http://www.w3.org/2005/Atom">…</feed> */
                    "application/atom+xml": string;
                };
            };
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
    listCodes: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "items": [
                     *         {
                     *           "code": "route.not_found",
                     *           "type": "http://localhost:3000/problems/route.not_found",
                     *           "title": "No such route",
                     *           "kind": "error",
                     *           "severity": "error",
                     *           "status": 404,
                     *           "meaning": "Nothing is served at this path.",
                     *           "fix": "Check the path against the API reference at /docs.",
                     *           "members": [],
                     *           "example": {
                     *             "type": "http://localhost:3000/problems/route.not_found",
                     *             "title": "No such route",
                     *             "status": 404,
                     *             "detail": "Nothing is served at this path. The API reference is at /docs.",
                     *             "instance": "/api/v1/example",
                     *             "code": "route.not_found",
                     *             "errorType": "not_found",
                     *             "severity": "error",
                     *             "dateTime": "2027-03-04T09:30:00.000Z",
                     *             "traceId": "0af7651916cd43dd8448eb211c80319c",
                     *             "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
                     *           },
                     *           "operations": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": components["schemas"]["ListCodesSuccess"];
                    /** @example <!doctype html>… */
                    "text/html": string;
                };
            };
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
        };
    };
    getCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path: {
                code: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    RateLimit: components["headers"]["RateLimit"];
                    "RateLimit-Policy": components["headers"]["RateLimit-Policy"];
                    Warning: components["headers"]["Warning"];
                    Sunset: components["headers"]["Sunset"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "code": "route.not_found",
                     *       "type": "http://localhost:3000/problems/route.not_found",
                     *       "title": "No such route",
                     *       "kind": "error",
                     *       "severity": "error",
                     *       "status": 404,
                     *       "meaning": "Nothing is served at this path.",
                     *       "fix": "Check the path against the API reference at /docs.",
                     *       "members": [],
                     *       "example": {
                     *         "type": "http://localhost:3000/problems/route.not_found",
                     *         "title": "No such route",
                     *         "status": 404,
                     *         "detail": "Nothing is served at this path. The API reference is at /docs.",
                     *         "instance": "/api/v1/example",
                     *         "code": "route.not_found",
                     *         "errorType": "not_found",
                     *         "severity": "error",
                     *         "dateTime": "2027-03-04T09:30:00.000Z",
                     *         "traceId": "0af7651916cd43dd8448eb211c80319c",
                     *         "correlationId": "5d1f0c52-3a7e-4b8e-9c41-6f2b7d9e0a13"
                     *       },
                     *       "operations": []
                     *     }
                     */
                    "application/json": components["schemas"]["GetCodeSuccess"];
                    /** @example <!doctype html>… */
                    "text/html": string;
                };
            };
            404: components["responses"]["RouteNotFound"];
            429: components["responses"]["RateLimitExceeded"];
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
        };
    };
    checkLiveness: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "status": "ok"
                     *     }
                     */
                    "application/json": components["schemas"]["CheckLivenessSuccess"];
                };
            };
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
        };
    };
    checkReadiness: {
        parameters: {
            query?: never;
            header?: {
                /** @description Echoed and logged, if it is 1 to 128 visible ASCII characters. */
                "X-Correlation-ID"?: components["parameters"]["CorrelationId"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Success. */
            200: {
                headers: {
                    "X-Correlation-ID": components["headers"]["X-Correlation-ID"];
                    "Content-Warning": components["headers"]["Content-Warning"];
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "status": "ok"
                     *     }
                     */
                    "application/json": components["schemas"]["CheckReadinessSuccess"];
                };
            };
            431: components["responses"]["RequestHeadersTooLarge"];
            500: components["responses"]["ServiceUnexpected"];
            503: components["responses"]["ServiceUnavailable"];
        };
    };
}
