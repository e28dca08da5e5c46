using WallPlatform.Contracts;
using WallPlatform.Design;
using WallPlatform.Hosting;
using WallPlatform.Storage;

namespace WallPlatform.ReportRendering;

/// <summary>A study keeps one row for each wall. Its report is made only when someone asks for it.</summary>
internal sealed class StoreBatchConsumer(Store store) : StepConsumer<StoreBatch>(Step.ReportRendering)
{
    protected override async ValueTask<RunMessage> Answer(StoreBatch command, CancellationToken cancel)
    {
        var (batch, rows) = (command.Batch, Batches.Rows(command.Batch));
        await store.InsertRows(batch.StudyId, batch.First, StudyRow.Pack(rows), cancel);

        // A late command must not leave rows behind a study that has been deleted.
        if (await store.FindStudy(batch.StudyId, cancel) is null)
        {
            await store.DeleteStudy(batch.StudyId, cancel);
        }

        return new ReportsRendered
        {
            RunId = command.RunId,
            Revision = command.Revision,
            Walls = Array.ConvertAll(rows, row => row.Summary),
        };
    }
}
