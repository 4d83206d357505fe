namespace Credence.Testing;

/// <summary>Finds the checkout's own files from a test's output folder.</summary>
public static class Repository
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Credence.slnx")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
