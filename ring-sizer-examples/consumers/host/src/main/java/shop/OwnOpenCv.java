package shop;

import nu.pattern.OpenCV;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;
import org.opencv.imgproc.Imgproc;

/** The application's own use of org.openpnp:opencv. */
final class OwnOpenCv {
    private OwnOpenCv() {}

    static void run() {
        OpenCV.loadLocally();
        Mat grey = new Mat();
        Imgproc.cvtColor(Imgcodecs.imread("hand.jpg"), grey, Imgproc.COLOR_BGR2GRAY);
        Steps.check(grey.channels() == 1 && !grey.empty(), "The application's OpenCV gave a wrong answer");
    }
}
