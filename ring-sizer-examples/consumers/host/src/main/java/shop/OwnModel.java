package shop;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The application's own use of ONNX Runtime: one session, kept for good. */
public final class OwnModel {
    /** A model of one node, y = Neg(x), for one float. */
    private static final String NEGATE = "0808" + "3a32" + "0a0b0a017812017922034e6567" + "120167"
            + "5a0f0a0178120a0a08080112040a020801" + "620f0a0179120a0a08080112040a020801" + "4202100d";

    private static @Nullable OrtSession session;

    private OwnModel() {}

    public static void run() throws OrtException {
        OrtEnvironment environment = OrtEnvironment.getEnvironment();
        if (session == null) {
            session = environment.createSession(HexFormat.of().parseHex(NEGATE));
        }
        try (OnnxTensor x = OnnxTensor.createTensor(environment, new float[] {2});
                OrtSession.Result y = session.run(Map.of("x", x))) {
            Steps.check(((float[]) y.get(0).getValue())[0] == -2, "The application's model gave a wrong answer");
        }
    }

    static void printVersion() {
        System.out.print(OrtEnvironment.getEnvironment().getVersion() + " ");
    }
}
