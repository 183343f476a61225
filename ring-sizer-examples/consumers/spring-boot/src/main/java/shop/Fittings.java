package shop;

import io.github.ringsizer.CombinedMeasurement;
import io.github.ringsizer.Measurement;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.hand.Finger;
import io.github.ringsizer.photo.PhotoSource;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** One shopper's photos of one finger, under an id that the shop's page draws at random. */
@RestController
@RequestMapping("/fittings/{fitting}/{finger:INDEX|MIDDLE|RING|PINKY}")
record Fittings(RingSizer sizer, Results results) {
    @PostMapping
    ResponseEntity<Measurement> measure(
            @PathVariable UUID fitting, @PathVariable Finger finger, @RequestParam MultipartFile photo)
            throws IOException {
        Measurement result = sizer.measure(PhotoSource.of(photo.getBytes()), finger);
        results.add(fitting, finger, result);
        return ResponseEntity.status(result.isMeasured() ? 200 : 422).body(result);
    }

    @GetMapping
    ResponseEntity<CombinedMeasurement> answer(@PathVariable UUID fitting, @PathVariable Finger finger) {
        return ResponseEntity.of(combined(fitting, finger));
    }

    @GetMapping(path = "/hint", produces = MediaType.TEXT_PLAIN_VALUE)
    ResponseEntity<String> hint(@PathVariable UUID fitting, @PathVariable Finger finger, Locale locale) {
        return ResponseEntity.of(combined(fitting, finger).flatMap(answer -> answer.hint(locale)));
    }

    private Optional<CombinedMeasurement> combined(UUID fitting, Finger finger) {
        List<Measurement> shots = results.of(fitting, finger);
        return shots.isEmpty() ? Optional.empty() : Optional.of(sizer.combine(shots));
    }
}
