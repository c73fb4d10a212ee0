openapi: "3.1.0"
info:
  title: Bearingwatch
  version: "1"
  description: "x-role is the least role that may make a request, and x-ingest-token admits ingest tokens too. Later releases may add fields to answers. docs/api.md has the conventions."
servers: [{url: "/api/v1"}]
security: [{token: []}]
paths:
  "/bridges":
    get:
      operationId: listBridges
      summary: "Bridges, by id"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/after"}, {$ref: "#/components/parameters/limit"}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/BridgeSummaryList"}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}":
    get:
      operationId: getBridge
      summary: "A bridge's description"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/atVersion"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Description"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: registerBridge
      summary: "Register a bridge, or a new version of it"
      x-role: engineer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/ifMatch"}
        - {$ref: "#/components/parameters/ifNoneMatch"}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/BridgeFile"}}
          application/yaml: {schema: {$ref: "#/components/schemas/BridgeFile"}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Registration"}}}}
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/Registration"}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridge-previews":
    post:
      operationId: previewBridge
      summary: "What registering a file would do"
      x-role: engineer
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/BridgeFile"}}
          application/yaml: {schema: {$ref: "#/components/schemas/BridgeFile"}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Preview"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/limits":
    get:
      operationId: getLimits
      summary: "The limits, with their working"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/atVersion"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Limits"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/status":
    get:
      operationId: getStatus
      summary: "The condition and the latest readings"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/BridgeStatus"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/versions":
    get:
      operationId: listVersions
      summary: "Versions, newest first"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/VersionList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/versions/{version}/file":
    get:
      operationId: getBridgeFile
      summary: "A version as a bridge file"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/version"}]
      responses:
        "200": {description: OK, content: {application/yaml: {}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/versions/{version}/restore":
    post:
      operationId: restoreVersion
      summary: "Register an old version as a new one"
      x-role: engineer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/version"}
        - {$ref: "#/components/parameters/ifMatch"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Registration"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/diagnoses":
    get:
      operationId: listDiagnoses
      summary: "The diagnosis of each bearing"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/DiagnosisList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/bearings/{bearing}/diagnosis":
    get:
      operationId: getDiagnosis
      summary: "A bearing's diagnosis"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/bearing"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Diagnosis"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/bearings/{bearing}/behaviour":
    get:
      operationId: getBehaviour
      summary: "A bearing's hourly position and temperature"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/bearing"}
        - {$ref: "#/components/parameters/days"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Behaviour"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/bearings/{bearing}/baseline-reset":
    post:
      operationId: resetBaseline
      summary: "Let the thermal model learn anew"
      x-role: engineer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/bearing"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/ResetRequest"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ResetReceipt"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/readings":
    post:
      operationId: sendReadings
      summary: "Send readings"
      x-role: engineer
      x-ingest-token: true
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Readings"}}}}
      responses:
        "202":
          description: Accepted
          content: {application/json: {schema: {$ref: "#/components/schemas/ReadingReceipt"}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/uploads":
    post:
      operationId: uploadFile
      summary: "Import a data file, or preview it"
      x-role: engineer
      x-ingest-token: true
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {name: name, in: query, schema: {type: string}, description: "What messages call the file."}
        - {name: preview, in: query, schema: {type: boolean, default: false}, description: "Store nothing."}
        - {name: dateOrder, in: query, schema: {enum: [day-first, month-first, year-first]}}
        - {name: decimal, in: query, schema: {enum: [point, comma]}}
        - {name: timeColumn, in: query, schema: {type: string}}
        - {name: timeZone, in: query, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/octet-stream: {}
          application/json: {schema: {$ref: "#/components/schemas/Readings"}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Upload"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/sensors/{sensor}/readings":
    get:
      operationId: listReadings
      summary: "Readings, oldest first"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/sensor"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/readingLimit"}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/StoredReadingList"}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/sensors/{sensor}/envelope":
    get:
      operationId: getEnvelope
      summary: "Extremes and means in buckets of time"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/sensor"}
        - {$ref: "#/components/parameters/requiredFrom"}
        - {$ref: "#/components/parameters/requiredTo"}
        - {$ref: "#/components/parameters/buckets"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Envelope"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/sensors/{sensor}/marks":
    get:
      operationId: listMarks
      summary: "Periods of sensor faults"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/sensor"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Marks"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/rejected":
    get:
      operationId: listRejected
      summary: "Rejected readings, in groups"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/bridge"}, {$ref: "#/components/parameters/cause"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Rejected"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/rejected/replay":
    post:
      operationId: replayRejected
      summary: "Send rejected readings through again"
      x-role: engineer
      parameters: [{$ref: "#/components/parameters/bridge"}, {$ref: "#/components/parameters/cause"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ReplayReceipt"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts":
    get:
      operationId: listAlerts
      summary: "Alerts, newest first"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/bridge"}
        - {$ref: "#/components/parameters/alertState"}
        - {$ref: "#/components/parameters/severity"}
        - {$ref: "#/components/parameters/kind"}
        - {$ref: "#/components/parameters/assignee"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/AlertList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts/acknowledge":
    post:
      operationId: acknowledgeAlerts
      summary: "Acknowledge several alerts"
      x-role: crew
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Acknowledgements"}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Acknowledged"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts/{id}":
    get:
      operationId: getAlert
      summary: "An alert"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts/{id}/events":
    get:
      operationId: listAlertEvents
      summary: "An alert's audit trail"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/AlertEventList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts/{id}/acknowledge":
    post:
      operationId: acknowledgeAlert
      summary: "Acknowledge an alert"
      x-role: crew
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/round"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts/{id}/assign":
    post:
      operationId: assignAlert
      summary: "Assign an alert"
      x-role: crew
      parameters: [{$ref: "#/components/parameters/id"}]
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Assignment"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts/{id}/comment":
    post:
      operationId: commentOnAlert
      summary: "Comment on an alert"
      x-role: crew
      parameters: [{$ref: "#/components/parameters/id"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Comment"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts/{id}/close":
    post:
      operationId: closeAlert
      summary: "Close an alert. One about the structure that has not cleared needs an engineer"
      x-role: crew
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/round"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/Closing"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/alerts/{id}/reopen":
    post:
      operationId: reopenAlert
      summary: "Reopen an alert"
      x-role: engineer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/round"}]
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Reopening"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/Alert"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/maintenance":
    get:
      operationId: listMaintenance
      summary: "Maintenance windows"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/bridge"}
        - {$ref: "#/components/parameters/maintenanceState"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/MaintenanceList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: setMaintenance
      summary: "Silence a bridge or a bearing for a time"
      x-role: crew
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/MaintenanceRequest"}}}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Maintenance"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/maintenance/{id}/end":
    post:
      operationId: endMaintenance
      summary: "End a window now"
      x-role: crew
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Maintenance"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/bridges/{id}/inspections":
    get:
      operationId: listInspections
      summary: "Inspections, latest first"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/InspectionList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: recordInspection
      summary: "Record an inspection"
      x-role: crew
      parameters: [{$ref: "#/components/parameters/id"}]
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/InspectionFile"}}
          application/yaml: {schema: {$ref: "#/components/schemas/InspectionFile"}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/InspectionReceipt"}}}
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/InspectionReceipt"}}}
        default: {$ref: "#/components/responses/Problem"}
  "/reassessments":
    get:
      operationId: listReassessments
      summary: "Jobs, newest first"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/bridge"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/JobList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: requestReassessment
      summary: "Request a reassessment"
      x-role: engineer
      parameters: [{$ref: "#/components/parameters/bridge"}]
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/JobRequest"}}}}
      responses:
        "202": {description: Accepted, content: {application/json: {schema: {$ref: "#/components/schemas/JobReceipt"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/reassessments/{id}":
    get:
      operationId: getReassessment
      summary: "A job"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/reports/{id}":
    get:
      operationId: getReport
      summary: "A report, in both languages"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Report"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/reports/{id}/html":
    get:
      operationId: getReportPage
      summary: "A report as a web page"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/lang"}]
      responses: {"200": {description: OK, content: {text/html: {}}}, default: {$ref: "#/components/responses/Problem"}}
  "/reports/{id}/pdf":
    get:
      operationId: getReportPdf
      summary: "A report as a PDF"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/lang"}]
      responses:
        "200": {description: OK, content: {application/pdf: {}}}
        default: {$ref: "#/components/responses/Problem"}
  "/reports/{id}/sign-offs":
    get:
      operationId: listSignOffs
      summary: "Sign-offs, oldest first"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/SignOffList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: signReport
      summary: "Sign a report off"
      x-role: engineer
      parameters: [{$ref: "#/components/parameters/id"}]
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/SignOffRequest"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/SignOff"}}}}
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/SignOff"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/exports/alerts.csv":
    get:
      operationId: exportAlerts
      summary: "Alerts as CSV"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/bridge"}
        - {$ref: "#/components/parameters/alertState"}
        - {$ref: "#/components/parameters/severity"}
        - {$ref: "#/components/parameters/kind"}
        - {$ref: "#/components/parameters/assignee"}
        - {$ref: "#/components/parameters/lang"}
      responses: {"200": {description: OK, content: {text/csv: {}}}, default: {$ref: "#/components/responses/Problem"}}
  "/exports/alerts/{id}/events.csv":
    get:
      operationId: exportAlertEvents
      summary: "An audit trail as CSV"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/lang"}]
      responses: {"200": {description: OK, content: {text/csv: {}}}, default: {$ref: "#/components/responses/Problem"}}
  "/exports/bridges.csv":
    get:
      operationId: exportBridges
      summary: "The fleet as CSV"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {$ref: "#/components/parameters/condition"}
        - {$ref: "#/components/parameters/tag"}
        - {$ref: "#/components/parameters/lang"}
      responses: {"200": {description: OK, content: {text/csv: {}}}, default: {$ref: "#/components/responses/Problem"}}
  "/exports/sensors.csv":
    get:
      operationId: exportSensors
      summary: "Sensor health as CSV"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/q"}
        - {$ref: "#/components/parameters/health"}
        - {$ref: "#/components/parameters/lang"}
      responses: {"200": {description: OK, content: {text/csv: {}}}, default: {$ref: "#/components/responses/Problem"}}
  "/exports/bridges/{id}/sensors/{sensor}/readings.csv":
    get:
      operationId: exportReadings
      summary: "Readings as CSV"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {$ref: "#/components/parameters/sensor"}
        - {$ref: "#/components/parameters/from"}
        - {$ref: "#/components/parameters/to"}
        - {$ref: "#/components/parameters/lang"}
      responses: {"200": {description: OK, content: {text/csv: {}}}, default: {$ref: "#/components/responses/Problem"}}
  "/pipeline":
    get:
      operationId: getPipeline
      summary: "Whether each service runs and keeps up"
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Pipeline"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/receivers":
    get:
      operationId: listReceivers
      summary: "Receivers, by id"
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ReceiverList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/receivers/{id}":
    get:
      operationId: getReceiver
      summary: "A receiver, without its secrets"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Receiver"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setReceiver
      summary: "Add or replace a receiver"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/ifNoneMatch"}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/ReceiverRequest"}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Receiver"}}}}
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Receiver"}}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteReceiver
      summary: "Delete a receiver that no route uses"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/id"}]
      responses: {"204": {description: Done}, default: {$ref: "#/components/responses/Problem"}}
  "/receivers/{id}/test":
    post:
      operationId: testReceiver
      summary: "Send a test message"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/TestResultList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/routes":
    get:
      operationId: listRoutes
      summary: "Routes, by id"
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/RouteList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/routes/{id}":
    get:
      operationId: getRoute
      summary: "A route"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Route"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setRoute
      summary: "Add or replace a route"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/ifNoneMatch"}]
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/RouteRequest"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Route"}}}}
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Route"}}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteRoute
      summary: "Delete a route"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/id"}]
      responses: {"204": {description: Done}, default: {$ref: "#/components/responses/Problem"}}
  "/routes/{id}/test":
    post:
      operationId: testRoute
      summary: "Send a test message to each of a route's receivers"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/TestResultList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/deliveries":
    get:
      operationId: listDeliveries
      summary: "Recent deliveries, newest first"
      x-role: viewer
      parameters:
        - {$ref: "#/components/parameters/receiver"}
        - {$ref: "#/components/parameters/deliveryState"}
        - {$ref: "#/components/parameters/alert"}
        - {$ref: "#/components/parameters/after"}
        - {$ref: "#/components/parameters/limit"}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/DeliveryList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/me":
    get:
      operationId: getMe
      summary: "Who the caller is"
      x-role: viewer
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Me"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/me/password":
    put:
      operationId: changePassword
      summary: "Change one's own password"
      x-role: viewer
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/PasswordChange"}}}
      responses: {"204": {description: Done}, default: {$ref: "#/components/responses/Problem"}}
  "/accounts":
    get:
      operationId: listAccounts
      summary: "Accounts, by id"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/after"}, {$ref: "#/components/parameters/limit"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/AccountList"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/accounts/{id}":
    get:
      operationId: getAccount
      summary: "An account"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/id"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Account"}}}}
        default: {$ref: "#/components/responses/Problem"}
    put:
      operationId: setAccount
      summary: "Add or change an account"
      x-role: administrator
      parameters: [{$ref: "#/components/parameters/id"}, {$ref: "#/components/parameters/ifNoneMatch"}]
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/AccountRequest"}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Account"}}}}
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/Account"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/tokens":
    get:
      operationId: listTokens
      summary: "One's own tokens; all, for an administrator"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/after"}, {$ref: "#/components/parameters/limit"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/TokenList"}}}}
        default: {$ref: "#/components/responses/Problem"}
    post:
      operationId: createToken
      summary: "Make a token. A personal one needs a signed-in session"
      x-role: viewer
      requestBody: {required: true, content: {application/json: {schema: {$ref: "#/components/schemas/TokenRequest"}}}}
      responses:
        "201": {description: Created, content: {application/json: {schema: {$ref: "#/components/schemas/NewToken"}}}}
        default: {$ref: "#/components/responses/Problem"}
  "/tokens/{id}":
    delete:
      operationId: revokeToken
      summary: "Revoke a token"
      x-role: viewer
      parameters: [{$ref: "#/components/parameters/id"}]
      responses: {"204": {description: Done}, default: {$ref: "#/components/responses/Problem"}}
components:
  securitySchemes: {token: {type: http, scheme: bearer}}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    bearing: {name: bearing, in: path, required: true, schema: {type: string}}
    sensor: {name: sensor, in: path, required: true, schema: {type: string}}
    version: {name: version, in: path, required: true, schema: {type: string}}
    after: {name: after, in: query, schema: {type: string}, description: "Taken from the next link of a page."}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 1000}}
    readingLimit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100000, default: 10000}}
    atVersion: {name: version, in: query, schema: {type: integer, minimum: 1}, description: "By default the newest."}
    days: {name: days, in: query, schema: {type: integer, minimum: 1, maximum: 1100, default: 30}}
    from: {name: from, in: query, schema: {type: string, format: date-time}, description: Inclusive.}
    to: {name: to, in: query, schema: {type: string, format: date-time}, description: Exclusive.}
    requiredFrom: {name: from, in: query, required: true, schema: {type: string, format: date-time}}
    requiredTo: {name: to, in: query, required: true, schema: {type: string, format: date-time}}
    buckets: {name: buckets, in: query, schema: {type: integer, minimum: 1, maximum: 5000, default: 1000}}
    bridge: {name: bridge, in: query, schema: {type: string}}
    lang: {name: lang, in: query, schema: {$ref: "#/components/schemas/Language"}}
    cause:
      name: cause
      in: query
      schema: {enum: [malformed, unknown-bridge, unknown-sensor, no-value, bad-time, future-time, not-stored]}
    severity: {name: severity, in: query, schema: {enum: [advisory, warning, critical]}}
    kind: {name: kind, in: query, schema: {$ref: "route.schema.json#/properties/kinds/items"}}
    assignee: {name: assignee, in: query, schema: {type: string}}
    receiver: {name: receiver, in: query, schema: {type: string}}
    alert: {name: alert, in: query, schema: {type: string}}
    q: {name: q, in: query, schema: {type: string}, description: "Words to search for."}
    tag: {name: tag, in: query, schema: {type: string}}
    condition: {name: condition, in: query, schema: {enum: [critical, warning, unknown, advisory, ok]}}
    health: {name: health, in: query, schema: {enum: [faulty, stale, no-data, fresh]}}
    alertState:
      name: state
      in: query
      schema: {enum: [inbox, new, acknowledged, open, cleared, closed, historic, all]}
    maintenanceState: {name: state, in: query, schema: {enum: [running, planned, over]}}
    deliveryState: {name: state, in: query, schema: {$ref: "delivery.schema.json#/properties/state"}}
    round:
      name: round
      in: query
      schema: {type: integer, minimum: 1}
      description: "The round that the caller saw. If the alert is in another, the answer is 409."
    ifMatch:
      name: If-Match
      in: header
      schema: {type: string}
      description: "The only version that may be replaced, such as \"3\"."
    ifNoneMatch: {name: If-None-Match, in: header, schema: {const: "*"}, description: "Replace nothing."}
  responses:
    Problem:
      description: "An RFC 9457 problem document"
      content: {"application/problem+json": {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Account:
      type: object
      required: [id, name, mail, language, role, disabled, external]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        mail: {type: [string, "null"]}
        language: {$ref: "#/components/schemas/Language"}
        role: {$ref: "#/components/schemas/Role"}
        disabled: {type: boolean}
        external: {type: boolean, description: "Signs in through OIDC."}
    AccountList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/Account"}}, next: {type: [string, "null"]}}
    AccountRequest:
      type: object
      required: [name, role]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        mail: {type: [string, "null"]}
        language: {$ref: "#/components/schemas/Language"}
        disabled: {type: boolean}
        password: {type: string, minLength: 12, maxLength: 256, description: "Required for a new account."}
        external: {type: boolean, description: Ignored.}
    Acknowledged:
      type: object
      required: [done, pending, changed]
      additionalProperties: false
      properties:
        done: {type: array, items: {type: string}}
        pending: {type: array, items: {type: string}}
        changed: {type: array, items: {type: string}}
    Acknowledgements:
      type: object
      required: [items]
      additionalProperties: false
      properties:
        items:
          type: array
          items:
            type: object
            required: [id, round]
            additionalProperties: false
            properties: {id: {type: string}, round: {type: integer}}
          minItems: 1
          maxItems: 1000
    Alert: {$ref: alert.schema.json}
    AlertEvent: {$ref: alert-event.schema.json}
    AlertEventList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/AlertEvent"}}
        next: {type: [string, "null"]}
    AlertList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/Alert"}}, next: {type: [string, "null"]}}
    Assignment:
      type: object
      additionalProperties: false
      properties:
        assignee:
          type: [string, "null"]
          description: "An account of crew or above. Without one, the assignment is taken away."
    Behaviour:
      type: object
      required: [from, to, markedHours, fit, projection, line, hours]
      additionalProperties: false
      properties:
        from: {type: string, format: date-time}
        to: {type: string, format: date-time}
        markedHours: {type: integer}
        fit: {anyOf: [{$ref: "diagnosis.schema.json#/properties/bearings/items/properties/fit"}, {type: "null"}]}
        projection:
          anyOf: [{$ref: "diagnosis.schema.json#/properties/bearings/items/properties/projection"}, {type: "null"}]
        line:
          type: array
          items:
            type: object
            required: [temperatureC, positionMm, bandMm]
            additionalProperties: false
            properties: {temperatureC: {type: number}, positionMm: {type: number}, bandMm: {type: number}}
        hours:
          type: array
          items:
            type: object
            required: [time, positionMm, temperatureC, residualMm]
            additionalProperties: false
            properties:
              time: {type: string, format: date-time}
              positionMm: {type: number}
              temperatureC: {type: [number, "null"]}
              residualMm: {type: [number, "null"]}
    BridgeFile: {$ref: bridge.schema.json}
    BridgeStatus:
      type: object
      required: [id, name, version, simulated, condition, openAlerts, newestReadingAt, sensors]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        version: {type: integer}
        simulated: {type: boolean}
        condition: {enum: [critical, warning, unknown, advisory, ok]}
        openAlerts: {type: integer}
        newestReadingAt: {type: [string, "null"], format: date-time}
        sensors:
          type: array
          items:
            type: object
            required: [id, freshness, unit, latest, unconfirmed, staleAt, dismissedJumps, fault]
            additionalProperties: false
            properties:
              id: {type: string}
              freshness: {enum: [fresh, stale, no-data]}
              unit: {type: string}
              latest: {anyOf: [{$ref: "#/components/schemas/Sample"}, {type: "null"}]}
              unconfirmed: {anyOf: [{$ref: "#/components/schemas/Sample"}, {type: "null"}]}
              staleAt: {type: [string, "null"], format: date-time}
              dismissedJumps: {type: integer}
              fault: {enum: [implausible, stuck, null]}
    BridgeSummary:
      type: object
      required: [id, name, version, simulated, condition, openAlerts, newestReadingAt]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        version: {type: integer}
        simulated: {type: boolean}
        condition: {enum: [critical, warning, unknown, advisory, ok]}
        openAlerts: {type: integer}
        newestReadingAt: {type: [string, "null"], format: date-time}
    BridgeSummaryList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/BridgeSummary"}}
        next: {type: [string, "null"]}
    Change:
      type: object
      required: [field, before, after]
      additionalProperties: false
      properties: {field: {type: string}, before: {type: [string, "null"]}, after: {type: [string, "null"]}}
    Closing:
      type: object
      required: [cause]
      additionalProperties: false
      properties:
        cause: {enum: [repaired, sensor-fault, wrong-description, no-damage, accepted, other]}
        comment: {type: string, description: "Required with the cause other."}
    Comment: {type: object, required: [comment], additionalProperties: false, properties: {comment: {type: string}}}
    Delivery: {$ref: delivery.schema.json}
    DeliveryList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/Delivery"}}, next: {type: [string, "null"]}}
    Description: {$ref: "description.schema.json#/$defs/description"}
    Diagnosis:
      $ref: "diagnosis.schema.json#/properties/bearings/items"
      type: object
      required: [descriptionVersion]
      properties: {descriptionVersion: {type: integer}}
    DiagnosisList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Diagnosis"}}
        next: {type: [string, "null"]}
    Envelope:
      type: object
      required: [bucketMillis, items]
      additionalProperties: false
      properties:
        bucketMillis: {type: integer}
        items:
          type: array
          items:
            type: object
            required: [time, min, max, mean, count]
            additionalProperties: false
            properties:
              time: {type: string, format: date-time}
              min: {type: number}
              max: {type: number}
              mean: {type: number}
              count: {type: integer}
    Inspection:
      $ref: recorded-inspection.schema.json
      type: object
      required: [key]
      properties: {key: {type: string}}
    InspectionFile: {$ref: inspection.schema.json}
    InspectionList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Inspection"}}
        next: {type: [string, "null"]}
    InspectionReceipt:
      type: object
      required: [key, changed]
      additionalProperties: false
      properties: {key: {type: string}, changed: {type: boolean}}
    Job:
      $ref: reassessment.schema.json
      type: object
      required: [reportUrl]
      properties: {reportUrl: {type: [string, "null"]}}
    JobList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/Job"}}, next: {type: [string, "null"]}}
    JobReceipt:
      type: object
      required: [request]
      properties: {request: {type: string}}
      description: "With the fields of a Job, once the reassessment service has taken the request up."
      dependentSchemas: {id: {$ref: "#/components/schemas/Job"}}
    JobRequest:
      type: object
      additionalProperties: false
      properties: {bridge: {type: string}, reason: {type: string}}
    Language: {enum: [en, de]}
    Limit:
      type: object
      required: [range, unit, clause, grade, working]
      additionalProperties: false
      properties:
        range: {$ref: "#/components/schemas/Range"}
        unit: {type: string}
        clause: {type: string}
        grade: {enum: [A, B, C]}
        working: {type: array, items: {type: string}}
        overridden:
          type: object
          required: [derived, reason]
          additionalProperties: false
          properties: {derived: {$ref: "#/components/schemas/Range"}, reason: {type: string}}
    Limits:
      type: object
      required: [temperature, bearings]
      additionalProperties: false
      properties:
        temperature:
          type: object
          required: [service, sizing, projection, gradient, memberDifference, steelMemberDifference]
          additionalProperties: false
          properties:
            service: {$ref: "#/components/schemas/Limit"}
            sizing: {$ref: "#/components/schemas/Limit"}
            projection: {$ref: "#/components/schemas/Limit"}
            gradient: {$ref: "#/components/schemas/Limit"}
            memberDifference: {$ref: "#/components/schemas/Limit"}
            steelMemberDifference: {$ref: "#/components/schemas/Limit"}
            edgeDifference: {$ref: "#/components/schemas/Limit"}
            steelEdgeDifference: {$ref: "#/components/schemas/Limit"}
        bearings:
          type: array
          items:
            type: object
            required: [id, along, parts]
            additionalProperties: false
            properties:
              id: {type: string}
              along: {$ref: "#/components/schemas/MovementLimits"}
              across: {$ref: "#/components/schemas/MovementLimits"}
              parts:
                type: object
                required: [gapAdvisory, gapWarning, gapCritical]
                additionalProperties: false
                properties:
                  materialTemperature: {$ref: "#/components/schemas/Limit"}
                  shearWarning: {$ref: "#/components/schemas/Limit"}
                  shearCapacity: {$ref: "#/components/schemas/Limit"}
                  rotationWarning: {$ref: "#/components/schemas/Limit"}
                  rotationCapacity: {$ref: "#/components/schemas/Limit"}
                  gapAdvisory: {$ref: "#/components/schemas/Limit"}
                  gapWarning: {$ref: "#/components/schemas/Limit"}
                  gapCritical: {$ref: "#/components/schemas/Limit"}
                  slidePath: {$ref: "#/components/schemas/Limit"}
                  sealPath: {$ref: "#/components/schemas/Limit"}
    Maintenance: {$ref: maintenance.schema.json}
    MaintenanceList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/Maintenance"}}
        next: {type: [string, "null"]}
    MaintenanceRequest:
      type: object
      required: [bridge, until, reason]
      additionalProperties: false
      properties:
        bridge: {type: string}
        bearing: {type: string}
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        reason: {type: string}
    Marks:
      type: object
      required: [items, truncated]
      additionalProperties: false
      properties:
        items:
          type: array
          items:
            type: object
            required: [bridge, sensor, fault, from]
            additionalProperties: false
            properties:
              bridge: {type: string}
              sensor: {type: string}
              fault: {enum: [implausible, stuck]}
              from: {type: string, format: date-time}
              until: {type: [string, "null"], format: date-time}
        truncated: {type: boolean}
    Me:
      type: object
      required: [account, name, role, hasPassword]
      additionalProperties: false
      properties:
        account: {type: string}
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        hasPassword: {type: boolean}
    MovementLimits:
      type: object
      required: [required, undersized]
      additionalProperties: false
      properties:
        design: {$ref: "#/components/schemas/Limit"}
        designAlert: {$ref: "#/components/schemas/Limit"}
        required: {$ref: "#/components/schemas/Limit"}
        installed: {$ref: "#/components/schemas/Limit"}
        capacityWarning: {$ref: "#/components/schemas/Limit"}
        undersized: {type: boolean, description: "Whether the installed capacity is below the required one."}
    NewToken:
      type: object
      required: [id, name, createdBy, createdAt, expired, token]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        bridge: {type: string}
        createdBy: {type: string}
        createdAt: {type: string, format: date-time}
        expiresAt: {type: string, format: date-time}
        expired: {type: boolean}
        token: {type: string, description: "The secret. It is never shown again."}
    PasswordChange:
      type: object
      required: [current, password]
      additionalProperties: false
      properties: {current: {type: string}, password: {type: string, minLength: 12, maxLength: 256}}
    Pipeline:
      type: object
      required: [checkedAt, stages]
      additionalProperties: false
      properties:
        checkedAt: {type: string, format: date-time}
        stages:
          type: array
          items:
            type: object
            required: [stage, running, lagSeconds, keepsUp]
            additionalProperties: false
            properties:
              stage: {enum: [ingest, monitor, alerting, delivery, history, reassessment]}
              running: {type: boolean}
              lagSeconds: {type: integer}
              keepsUp: {type: boolean}
    Preview:
      type: object
      required: [bridge, file, presentVersion, changes, limits]
      additionalProperties: false
      properties:
        bridge: {$ref: "#/components/schemas/BridgeFile"}
        file: {type: string, description: "The same in YAML."}
        presentVersion: {type: integer, description: "0 for a new bridge."}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
        limits: {$ref: "#/components/schemas/Limits"}
    Problem:
      type: object
      required: [type, title, status, detail]
      additionalProperties: false
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors:
          type: array
          items:
            type: object
            required: [line, field, message]
            additionalProperties: false
            properties:
              line: {type: integer, description: "0 for no particular line."}
              field: {type: string}
              message: {type: string}
    Range:
      type: object
      additionalProperties: false
      properties: {min: {type: [number, "null"]}, max: {type: [number, "null"]}}
      description: "An open end is absent or null."
    ReadingReceipt:
      type: object
      required: [received, refusedCount, refused]
      additionalProperties: false
      properties:
        received: {type: integer, description: "The refused ones included."}
        refusedCount: {type: integer}
        refused:
          type: array
          maxItems: 1000
          items:
            type: object
            required: [line, index, cause, reason]
            additionalProperties: false
            properties:
              line: {type: integer}
              index: {type: [integer, "null"], description: "Its place in an array, from 0."}
              cause: {$ref: "rejection.schema.json#/properties/cause"}
              reason: {type: string}
    Readings: {$ref: reading.schema.json}
    Receiver:
      type: object
      required: [id, name, channel, language, hasSecret, health]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        channel: {$ref: "receiver.schema.json#/properties/channel"}
        language: {$ref: "#/components/schemas/Language"}
        addresses: {type: array, items: {type: string}, description: "Only for administrators."}
        target: {type: string, description: "The URL's scheme and host."}
        hasSecret: {type: boolean}
        health:
          type: object
          required: [state, pending]
          additionalProperties: false
          properties:
            state: {enum: [failing, untried, working]}
            pending: {type: integer}
            lastDeliveredAt: {type: string, format: date-time}
            error: {type: string}
    ReceiverList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/Receiver"}}, next: {type: [string, "null"]}}
    ReceiverRequest:
      type: object
      required: [channel]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        channel: {$ref: "receiver.schema.json#/properties/channel"}
        language: {$ref: "#/components/schemas/Language"}
        addresses: {type: array, items: {type: string}}
        url: {type: string, description: "Kept if left out."}
        secret: {type: [string, "null"], description: "Kept if left out, unless the host changes."}
        target: {description: Ignored.}
        hasSecret: {description: Ignored.}
        health: {description: Ignored.}
    Registration:
      type: object
      required: [id, version, changed]
      additionalProperties: false
      properties: {id: {type: string}, version: {type: integer}, changed: {type: boolean}}
    Rejected:
      type: object
      required: [total, items, next]
      additionalProperties: false
      properties:
        total: {type: integer}
        items:
          type: array
          items:
            type: object
            required: [bridge, otherBridges, cause, count, replayable, samples]
            additionalProperties: false
            properties:
              bridge: {type: [string, "null"]}
              otherBridges: {type: boolean}
              cause: {enum: [malformed, unknown-bridge, unknown-sensor, no-value, bad-time, future-time, not-stored]}
              count: {type: integer}
              replayable: {type: integer}
              samples:
                type: array
                items:
                  type: object
                  required: [origin, receivedAt, sensor, reason, excerpt, base64]
                  additionalProperties: false
                  properties:
                    origin: {type: string}
                    receivedAt: {type: string, format: date-time}
                    sensor: {type: [string, "null"]}
                    reason: {type: string}
                    excerpt: {type: string}
                    base64: {type: boolean}
        next: {type: "null"}
    Reopening: {type: object, additionalProperties: false, properties: {comment: {type: string}}}
    ReplayReceipt:
      type: object
      required: [replayed]
      additionalProperties: false
      properties: {replayed: {type: integer}}
    Report: {$ref: report.schema.json}
    ResetReceipt:
      type: object
      required: [version, baselineReset]
      additionalProperties: false
      properties: {version: {type: integer}, baselineReset: {$ref: "bridge.schema.json#/$defs/restart"}}
    ResetRequest:
      type: object
      required: [reason]
      additionalProperties: false
      properties: {reason: {type: string}, at: {type: string, format: date-time}}
    Role: {enum: [viewer, crew, engineer, administrator]}
    Route: {$ref: route.schema.json}
    RouteList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/Route"}}, next: {type: [string, "null"]}}
    RouteRequest:
      type: object
      required: [steps]
      additionalProperties: false
      properties:
        id: {$ref: "route.schema.json#/properties/id"}
        name: {$ref: "route.schema.json#/properties/name"}
        paused: {$ref: "route.schema.json#/properties/paused"}
        bridges: {$ref: "route.schema.json#/properties/bridges"}
        tags: {$ref: "route.schema.json#/properties/tags"}
        kinds: {$ref: "route.schema.json#/properties/kinds"}
        minSeverity: {$ref: "route.schema.json#/properties/minSeverity"}
        steps: {$ref: "route.schema.json#/properties/steps"}
        remindEvery: {$ref: "route.schema.json#/properties/remindEvery"}
        sendCleared: {$ref: "route.schema.json#/properties/sendCleared"}
        digestAt: {$ref: "route.schema.json#/properties/digestAt"}
        timeZone: {$ref: "route.schema.json#/properties/timeZone"}
    Sample:
      type: object
      required: [time, value]
      additionalProperties: false
      properties: {time: {type: string, format: date-time}, value: {type: number}}
    SignOff: {$ref: sign-off.schema.json}
    SignOffList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/SignOff"}}, next: {type: [string, "null"]}}
    SignOffRequest:
      type: object
      additionalProperties: false
      properties:
        engineer: {type: string, description: "Only with the first administrator's token, which needs it."}
        remark: {type: string}
    StoredReading:
      type: object
      required: [time, value, raw, descriptionVersion]
      additionalProperties: false
      properties:
        time: {type: string, format: date-time}
        value: {type: number}
        raw: {type: number}
        descriptionVersion: {type: integer}
        suspect: {enum: [implausible, stuck]}
        standsFor: {type: integer, description: "On a reading that was kept as an extreme of a rolled-up hour: its share of that hour's readings"}
    StoredReadingList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/StoredReading"}}
        next: {type: [string, "null"]}
    TestResult:
      type: object
      required: [receiver, name, delivered]
      additionalProperties: false
      properties: {receiver: {type: string}, name: {type: string}, delivered: {type: boolean}, error: {type: string}}
    TestResultList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/TestResult"}}
        next: {type: [string, "null"]}
    Token:
      type: object
      required: [id, name, createdBy, createdAt, expired]
      additionalProperties: false
      properties:
        id: {type: string}
        name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        bridge: {type: string}
        createdBy: {type: string}
        createdAt: {type: string, format: date-time}
        expiresAt: {type: string, format: date-time}
        expired: {type: boolean}
    TokenList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/Token"}}, next: {type: [string, "null"]}}
    TokenRequest:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: {type: string}
        role: {$ref: "#/components/schemas/Role", description: "Of a personal token; by default the caller's."}
        bridge: {type: string, description: "Makes it an ingest token. For administrators."}
        expiresAt: {type: string, format: date-time}
    Upload:
      type: object
      required: [imported, readings, contradictions, files, sensors, rejectedCount, rejected]
      additionalProperties: false
      properties:
        imported: {type: boolean}
        readings: {type: integer}
        contradictions: {type: integer, description: "Readings that share sensor and time with another, but not its value."}
        files:
          type: array
          items:
            type: object
            required: [file, format, readings, notes, unmapped]
            additionalProperties: false
            properties:
              file: {type: string}
              format: {type: string}
              readings: {type: integer}
              notes: {type: array, items: {type: string}}
              unmapped: {type: array, items: {type: string}}
        sensors:
          type: array
          items:
            type: object
            required: [id, unit, count, missing, first, last, range, firstValues]
            additionalProperties: false
            properties:
              id: {type: string}
              unit: {type: string}
              count: {type: integer}
              missing: {type: integer}
              first: {type: [string, "null"], format: date-time}
              last: {type: [string, "null"], format: date-time}
              range: {type: [object, "null"], required: [min, max], properties: {min: {type: number}, max: {type: number}}}
              firstValues:
                type: array
                items:
                  type: object
                  required: [time, value]
                  properties: {time: {type: string, format: date-time}, value: {type: number}}
        rejectedCount: {type: integer}
        rejected:
          type: array
          items:
            type: object
            required: [file, line, reason]
            properties: {file: {type: string}, line: {type: integer}, reason: {type: string}}
    Version:
      type: object
      required: [version, registeredAt, registeredBy, changes]
      additionalProperties: false
      properties:
        version: {type: integer}
        registeredAt: {type: string, format: date-time}
        registeredBy: {type: [string, "null"]}
        changes: {type: array, items: {$ref: "#/components/schemas/Change"}}
    VersionList:
      type: object
      required: [items, next]
      additionalProperties: false
      properties: {items: {type: array, items: {$ref: "#/components/schemas/Version"}}, next: {type: [string, "null"]}}
