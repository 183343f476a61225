openapi: 3.1.0
info:
  title: Ring Sizer
  version: 0.4.0
  description: The routes of RingSizerServlet. Later releases may add keys and codes. docs/results.md explains each key.
  license: { name: Apache-2.0, identifier: Apache-2.0 }
servers:
  - { url: /ring-sizer, description: The default path in Spring Boot }
  - { url: /, description: The command line's serve }
paths:
  /measure:
    post:
      operationId: measure
      summary: Measures one photo
      parameters:
        - $ref: '#/components/parameters/FingerOrAll'
        - { name: overlay, in: query, description: Adds a picture of what was found, schema: { type: boolean, default: false } }
        - $ref: '#/components/parameters/Language'
      requestBody: { $ref: '#/components/requestBodies/Photo' }
      responses:
        '200': { $ref: '#/components/responses/Measured' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/TooSlow' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Refused' }
        '500': { $ref: '#/components/responses/Failed' }
        '503': { $ref: '#/components/responses/Busy' }
  /views:
    post:
      operationId: views
      summary: Measures several views of one still hand together
      parameters:
        - $ref: '#/components/parameters/FingerOrAll'
        - $ref: '#/components/parameters/Language'
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                photo: { type: array, minItems: 2, maxItems: 12, items: { type: string, format: binary } }
      responses:
        '200': { $ref: '#/components/responses/Measured' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/TooSlow' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Refused' }
        '500': { $ref: '#/components/responses/Failed' }
        '503': { $ref: '#/components/responses/Busy' }
  /ring:
    post:
      operationId: ring
      summary: Measures a loose ring on or beside the card
      parameters:
        - $ref: '#/components/parameters/Language'
      requestBody:
        required: true
        content:
          application/octet-stream: { schema: { type: string, format: binary } }
          multipart/form-data:
            schema:
              type: object
              properties:
                photo: { type: array, minItems: 1, maxItems: 12, items: { type: string, format: binary } }
      responses:
        '200': { $ref: '#/components/responses/Measured' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/TooSlow' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Refused' }
        '500': { $ref: '#/components/responses/Failed' }
        '503': { $ref: '#/components/responses/Busy' }
  /size:
    post:
      operationId: size
      summary: Sizes a result for another product, band or fit
      description: The answer has the form of a combined result, or of a ring's. Its input comes from the client, so the shop's result handler is not called and there is no reference.
      parameters:
        - { name: product, in: query, description: The name of a product in the server's settings, schema: { type: string } }
        - { name: fit, in: query, schema: { type: string, enum: [snug, regular, loose], default: regular } }
        - { name: band_width, in: query, description: In millimetres, schema: { type: number, minimum: 0, maximum: 25 } }
        - $ref: '#/components/parameters/Language'
      requestBody:
        required: true
        content:
          application/json:
            schema: { oneOf: [{ $ref: '#/components/schemas/Result' }, { $ref: '#/components/schemas/RingResult' }] }
      responses:
        '200': { $ref: '#/components/responses/Measured' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/TooSlow' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '422': { $ref: '#/components/responses/Refused' }
        '500': { $ref: '#/components/responses/Failed' }
        '503': { $ref: '#/components/responses/Busy' }
  /preview:
    post:
      operationId: preview
      summary: Judges one small camera frame
      parameters:
        - { name: finger, in: query, schema: { type: string, enum: [auto, index, middle, ring, pinky], default: index } }
        - { name: card, in: query, description: "The last answer's card_corners_px as x,y,x,y and so on, to track from; ignored if malformed", schema: { type: string } }
        - { name: hand, in: query, description: The same for its landmarks_px, schema: { type: string } }
        - $ref: '#/components/parameters/Language'
      requestBody: { $ref: '#/components/requestBodies/Photo' }
      responses:
        '200':
          description: The frame was judged, whether it is ready or not
          content:
            application/json: { schema: { $ref: '#/components/schemas/Preview' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        '408': { $ref: '#/components/responses/TooSlow' }
        '413': { $ref: '#/components/responses/TooLarge' }
        '500': { $ref: '#/components/responses/Failed' }
        '503': { $ref: '#/components/responses/Busy' }
  /health:
    get:
      operationId: health
      summary: Says whether it can measure
      responses:
        '200':
          description: It can
          content:
            application/json: { schema: { $ref: '#/components/schemas/Health' } }
        '503':
          description: The sizer is closed
          content:
            application/json: { schema: { $ref: '#/components/schemas/Health' } }
  /ring-sizer.js:
    get:
      operationId: script
      summary: Gives the element's script
      responses:
        '200':
          description: The script, with an ETag
          content:
            text/javascript: { schema: { type: string } }
        '304': { description: It has not changed }
components:
  parameters:
    FingerOrAll:
      name: finger
      in: query
      description: With all, the answer is an array of four, and a success if any of them is
      schema: { type: string, enum: [auto, index, middle, ring, pinky, all], default: index }
    Language: { name: Accept-Language, in: header, description: The hints' language, schema: { type: string } }
  requestBodies:
    Photo:
      description: The image file as the body, or as a form's only file under any name
      required: true
      content:
        application/octet-stream: { schema: { type: string, format: binary } }
        multipart/form-data: { schema: { type: object, properties: { photo: { type: string, format: binary } } } }
  responses:
    Measured:
      description: There is a size
      content:
        application/json: { schema: { $ref: '#/components/schemas/Results' } }
    Refused:
      description: Not measurable; fail_reason and hint say why
      content:
        application/json: { schema: { $ref: '#/components/schemas/Results' } }
    TooSlow:
      description: The upload stalled or took too long; fail_reason is upload_timed_out
      content:
        application/json: { schema: { $ref: '#/components/schemas/Results' } }
    TooLarge:
      description: Over the limit on bytes or pixels, or more than the memory can hold; fail_reason is image_too_large
      content:
        application/json: { schema: { $ref: '#/components/schemas/Results' } }
    BadRequest:
      description: An unknown parameter value, a malformed body or a wrong number of files; fail_reason is bad_request
      content:
        application/json: { schema: { $ref: '#/components/schemas/Result' } }
    Failed:
      description: A plug-in or the shop's result handler threw; fail_reason is server_error
      content:
        application/json: { schema: { $ref: '#/components/schemas/Result' } }
    Busy:
      description: The queue, the heap or the memory for decoding is full; fail_reason is server_busy
      headers:
        Retry-After: { description: Seconds to wait, schema: { type: integer } }
      content:
        application/json: { schema: { $ref: '#/components/schemas/Result' } }
  schemas:
    Results:
      oneOf:
        - $ref: '#/components/schemas/Result'
        - { type: array, items: { $ref: '#/components/schemas/Result' } }
        - $ref: '#/components/schemas/RingResult'
    RingResult:
      description: A loose ring's result, which docs/ring.md explains. A request that is turned away gets a Result.
      type: object
      required: [measured_diameter_mm, ring_size, confidence_level, fail_reason, hint, hint_code, warnings]
      properties:
        ring_size: { $ref: '#/components/schemas/RingSize' }
        measured_diameter_mm: { type: [number, 'null'] }
        band_width_mm: { type: [number, 'null'] }
        confidence: { type: [number, 'null'] }
        confidence_level: { type: [string, 'null'] }
        fail_reason: { type: [string, 'null'] }
        fail_detail: { type: [string, 'null'] }
        hint: { type: [string, 'null'] }
        hint_code: { type: [string, 'null'] }
        warnings: { type: array, items: { type: string } }
        used: { type: array, items: { type: number } }
        reference: { type: string, description: What the shop's result handler gave }
        format_version: { type: number }
        release: { type: string }
        exact: { type: [string, 'null'] }
    Result:
      description: One finger's result. Only a combined one has measurements, and only a single one has the keys in pixels.
      type: object
      required: [finger_outer_diameter_cm, ring_size, confidence_level, fail_reason, hint, hint_code, warnings, finger]
      properties:
        finger_outer_diameter_cm: { type: [number, 'null'] }
        uncertainty_cm: { type: [number, 'null'] }
        knuckle_diameter_cm: { type: [number, 'null'] }
        finger_circumference_mm: { type: [number, 'null'] }
        girth_method: { type: [string, 'null'], description: measured or estimated }
        ring_size: { $ref: '#/components/schemas/RingSize' }
        ring_decided_by: { type: [string, 'null'], description: zone or knuckle }
        ring_fit:
          type: [object, 'null']
          description: The fit that gave the ring
          properties:
            fingers: { type: object, additionalProperties: { $ref: '#/components/schemas/Numbers' } }
            measured_girth: { $ref: '#/components/schemas/Numbers' }
          additionalProperties: { type: number }
        release: { type: string }
        exact_girth: { type: string }
        confidence: { type: [number, 'null'] }
        confidence_level: { type: [string, 'null'] }
        finger: { type: [string, 'null'] }
        fail_reason: { type: [string, 'null'] }
        fail_detail: { type: [string, 'null'] }
        hint: { type: [string, 'null'] }
        hint_code: { type: [string, 'null'] }
        warnings: { type: array, items: { type: string } }
        reference: { type: string, description: What the shop's result handler gave }
        overlay: { type: string, description: 'A data URL, if it was asked for and the card was found and blanked' }
        quality_flags: { type: object, additionalProperties: { type: boolean } }
        scale_px_per_cm: { type: [number, 'null'] }
        silhouette_width_px: { type: [number, 'null'] }
        zone_center_px: { type: [array, 'null'], items: { type: number } }
        card_corners_px: { $ref: '#/components/schemas/Points' }
        uncorrected_diameter_cm: { type: [number, 'null'] }
        edge_method_used: { type: [string, 'null'] }
        fallback_reason: { type: [string, 'null'] }
        method_comparison: { type: object }
        finger_height_mm: { type: number }
        focal_length_35mm: { type: number }
        used: { type: array, items: { type: number } }
        outliers: { type: array, items: { type: number } }
        measurements: { type: array, items: { $ref: '#/components/schemas/Result' } }
        format_version: { type: number }
        exact: { type: [string, 'null'] }
        ready: { type: boolean, description: Only where a preview is turned away }
        cue: { type: string, description: Only where a preview is turned away }
    RingSize:
      type: [object, 'null']
      required: [inner_diameter_mm, uncertainty_mm]
      properties:
        inner_diameter_mm: { type: number }
        uncertainty_mm: { type: number }
        out_of_range: { type: object, additionalProperties: { type: string } }
        chart:
          type: object
          properties:
            best: { type: [string, 'null'] }
            best_chance: { type: number }
            runner_up: { type: [string, 'null'] }
            runner_up_chance: { type: number }
            chances: { $ref: '#/components/schemas/Numbers' }
            none_fits_chance: { type: number }
            shortlist: { type: array, items: { type: string } }
      additionalProperties:
        description: Under each system's key, such as us, its size; under us_range and its like, the two ends of the range
        type: [string, array, 'null']
        items: { type: [string, 'null'] }
    Preview:
      type: object
      required: [ready, cue, hint]
      properties:
        ready: { type: boolean }
        cue: { type: [string, 'null'] }
        hint: { type: [string, 'null'] }
        card_corners_px: { $ref: '#/components/schemas/Points' }
        landmarks_px: { $ref: '#/components/schemas/Points' }
        tilt_degrees: { type: [number, 'null'] }
        lean_degrees: { type: [number, 'null'] }
        blur_mm: { type: [number, 'null'] }
    Numbers: { type: object, additionalProperties: { type: number } }
    Points: { type: [array, 'null'], items: { type: array, items: { type: number } } }
    Health:
      type: object
      required: [status]
      properties:
        status: { type: string, enum: [up, down] }
        media_types: { type: array, description: The image formats that it accepts, items: { type: string } }
